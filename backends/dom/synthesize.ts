import { checkOptions, demand } from '../../src/checks/definitions.ts';
import { AbleError } from '../../src/checks/errors.ts';
import type { Tone } from '../../src/draw/sound-asset.ts';

export const SAMPLE_RATE = 44_100;
/** Of all the tones of one sound together. */
const MAX_SECONDS = 600;
const NOTE = /^([A-G])([#b]?)([0-8])$/;
const WAVES: readonly unknown[] = ['sine', 'triangle', 'square', 'sawtooth', 'noise'];
const RANGES = {
  frequency: [1, 20_000],
  sweep: [0.001, 1000],
  duration: [0.001, MAX_SECONDS],
  attack: [0, MAX_SECONDS],
  release: [0, MAX_SECONDS],
  delay: [0, MAX_SECONDS],
  volume: [0, 1],
} as const;

/** A frequency of 0 is a rest. Times are in seconds. */
interface Note {
  frequency: number;
  start: number;
  end: number;
}

function frequencyOf(word: string, operation: string): number {
  const match = NOTE.exec(word);
  demand(match !== null, operation, word, 'notes such as C4, F#3 or Bb5, a dash to hold one, or a dot for a rest');
  const semitone = 'C.D.EF.G.A.B'.indexOf(match[1]) + ['b', '', '#'].indexOf(match[2]) - 1;
  return 440 * 2 ** (Number(match[3]) - 4 + (semitone - 9) / 12);
}

function notesOf(tone: Tone, operation: string): Note[] {
  checkOptions(tone, ['wave', 'notes', ...Object.keys(RANGES)], operation);
  const { wave = 'square', notes, frequency = 440, duration = 0.15, delay = 0 } = tone;
  demand(WAVES.includes(wave), operation, wave, `one of the waves ${WAVES.join(', ')}`);
  for (const [key, [min, max]] of Object.entries(RANGES)) {
    const value = tone[key as keyof typeof RANGES] ?? min;
    demand(typeof value === 'number' && value >= min && value <= max, operation, value, `a ${key} of ${min} to ${max}`);
  }
  if (notes === undefined) return [{ frequency, start: delay, end: delay + duration }];
  demand(typeof notes === 'string', operation, notes, "notes as one string, such as 'C4 E4 G4'");
  const line: Note[] = [];
  notes
    .trim()
    .split(/\s+/)
    .forEach((word, beat) => {
      const end = delay + (beat + 1) * duration;
      if (word === '-' && beat > 0) line.at(-1)!.end = end;
      else line.push({ frequency: word === '.' ? 0 : frequencyOf(word, operation), start: end - duration, end });
    });
  return line;
}

/** Rounds off the jump of a wave at phase 0, whose overtones would otherwise fold back as a whine. */
function softEdge(phase: number, stride: number): number {
  if (phase < stride) return -((1 - phase / stride) ** 2);
  return phase > 1 - stride ? (1 - (1 - phase) / stride) ** 2 : 0;
}

function sample(wave: Tone['wave'], phase: number, stride: number): number {
  if (wave === 'sine') return Math.sin(2 * Math.PI * phase);
  if (wave === 'triangle') return 1 - 4 * Math.abs(phase - 0.5);
  if (wave === 'sawtooth') return 2 * phase - 1 - softEdge(phase, stride);
  return (phase < 0.5 ? 1 : -1) + softEdge(phase, stride) - softEdge((phase + 0.5) % 1, stride);
}

function addNote(samples: Float32Array, tone: Tone, note: Note): void {
  const { wave, sweep = 1, attack = 0.005, volume = 0.3 } = tone;
  const first = Math.max(0, Math.round(note.start * SAMPLE_RATE));
  const length = Math.round(note.end * SAMPLE_RATE) - first;
  const rise = Math.max(1, attack * SAMPLE_RATE);
  const fall = Math.max(1, tone.release === undefined ? length - rise : tone.release * SAMPLE_RATE);
  const growth = sweep ** (1 / length);
  let stride = note.frequency / SAMPLE_RATE;
  let noise = first + 1;
  for (let i = 0, phase = 0; i < length; i++, stride *= growth) {
    // Noise takes a new level eight times a cycle.
    const next = phase + (wave === 'noise' ? 8 * stride : Math.min(stride, 0.5));
    if (next >= 1) noise = (Math.imul(noise, 1_664_525) + 1_013_904_223) | 0;
    const level = wave === 'noise' ? noise / 2 ** 31 : sample(wave, phase, Math.min(stride, 0.5));
    samples[first + i] += level * volume * Math.min(1, i / rise, (length - 1 - i) / fall);
    phase = next % 1;
  }
}

/** Mixes tones into mono samples at `SAMPLE_RATE`. Rests at the end count, so that a loop keeps its beat. */
export function synthesize(name: string, synth: Tone | readonly Tone[]): Float32Array<ArrayBuffer> {
  const tones = [synth].flat();
  const lines = tones.map((tone) => notesOf(tone, `synthesize ${name}`));
  const ends = lines.map((line) => line.at(-1)!.end);
  const total = ends.reduce((sum, end) => sum + end, 0);
  if (total > MAX_SECONDS) {
    const message = `Cannot synthesize ${name}: its tones last ${Math.round(total)} seconds in all, and the limit is ${MAX_SECONDS}. Use a file.`;
    throw new AbleError('LIMIT_EXCEEDED', message);
  }
  const longest = ends.reduce((most, end) => Math.max(most, end), 0);
  const samples = new Float32Array(Math.max(1, Math.round(longest * SAMPLE_RATE)));
  lines.forEach((line, i) => {
    for (const note of line) if (note.frequency > 0) addNote(samples, tones[i], note);
  });
  return samples;
}
