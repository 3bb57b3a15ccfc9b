/** One voice of the synthesiser: a tone, a sweep, a burst of noise, or a line of notes. */
export interface Tone {
  /** `square` by default. */
  readonly wave?: 'sine' | 'triangle' | 'square' | 'sawtooth' | 'noise';
  /** In hertz: 440 by default. For noise, higher is brighter. */
  readonly frequency?: number;
  /** In place of a frequency, such as `'C4 E4 G4 - . Bb3'`. A dash holds the note before it, and a dot is a rest. */
  readonly notes?: string;
  /** What the frequency of each note is multiplied by at its end: 2 sweeps up an octave, and 0.5 down. */
  readonly sweep?: number;
  /** Of the tone, or of each note, in seconds: 0.15 by default. */
  readonly duration?: number;
  /** Seconds that each note takes to fade in: 0.005 by default. */
  readonly attack?: number;
  /** Seconds that each note takes to fade out, before its end. By default, all that follows the attack. */
  readonly release?: number;
  /** Seconds of silence before it. */
  readonly delay?: number;
  /** From 0 to 1: 0.3 by default. */
  readonly volume?: number;
}

/** An effect or a piece of music: a file that the browser can decode, or tones that sound together. */
export interface SoundAsset {
  /** Where the file is. */
  readonly url?: string;
  /** The whole file. */
  readonly bytes?: Uint8Array;
  /** Tones to synthesise, in place of a file. */
  readonly synth?: Tone | readonly Tone[];
}
