import type { PlayOptions } from '../../src/host/sound/sounds.ts';

/** Time constants in seconds. A jump in level would click. */
const QUICK = 0.01;
const CROSSFADE = 0.1;

/** Milliseconds that an effect may wait for the context to start, which takes a moment after a gesture. */
const PATIENCE = 200;

interface Voice {
  readonly source: AudioBufferSourceNode;
  readonly gain: GainNode;
}

/** The Web Audio graph: voices, into a bus for effects or for music, into a limiter. */
export class Mixer {
  readonly context = new AudioContext();
  /** The effects that sound now, oldest first. */
  readonly voices = new Set<Voice>();
  readonly #effects = new GainNode(this.context);
  readonly #music = new GainNode(this.context);
  readonly #waiting = new Map<AudioBuffer, { since: number; play: () => void }>();
  #loop: Voice | undefined;

  constructor(effectsLevel: number, musicLevel: number) {
    const limiter = new DynamicsCompressorNode(this.context, { threshold: -3, knee: 0, ratio: 20 });
    limiter.connect(this.context.destination);
    this.#effects.gain.value = effectsLevel;
    this.#music.gain.value = musicLevel;
    this.#effects.connect(limiter);
    this.#music.connect(limiter);
    this.context.addEventListener('statechange', () => this.#followState());
  }

  /** Otherwise its clock stands still, and all that is started would sound at once when it goes on. */
  get isRunning(): boolean {
    return this.context.state === 'running';
  }

  /** Call at a gesture. Only effects that come after it may wait for the context. */
  resume(): Promise<void> {
    this.#waiting.clear();
    return this.context.resume();
  }

  setLevels(effectsLevel: number, musicLevel: number): void {
    this.#glide(this.#effects, effectsLevel, QUICK);
    this.#glide(this.#music, musicLevel, QUICK);
  }

  /** Past the limit, the oldest effect gives way. */
  play(buffer: AudioBuffer, { volume = 1, pitch = 1, pan = 0 }: PlayOptions, limit: number): void {
    if (!this.isRunning) {
      const play = (): void => this.play(buffer, { volume, pitch, pan }, limit);
      this.#waiting.set(buffer, { since: performance.now(), play });
      return;
    }
    const [oldest] = this.voices;
    if (this.voices.size >= limit) this.#fadeOut(oldest, QUICK);
    const panner = new StereoPannerNode(this.context, { pan });
    panner.connect(this.#effects);
    this.voices.add(this.#start({ buffer, playbackRate: pitch }, volume, panner));
  }

  /** Fades to a loop, to silence, or to another volume of the same loop. */
  loop(buffer: AudioBuffer | undefined, volume: number): void {
    if (this.#loop?.source.buffer !== buffer) {
      if (this.#loop) this.#fadeOut(this.#loop, CROSSFADE);
      this.#loop = buffer && this.#start({ buffer, loop: true }, volume, this.#music);
    }
    if (this.#loop) this.#glide(this.#loop.gain, volume, CROSSFADE);
  }

  #followState(): void {
    const waiting = [...this.#waiting.values()];
    this.#waiting.clear();
    if (this.isRunning) {
      for (const { since, play } of waiting) if (performance.now() - since < PATIENCE) play();
    } else {
      for (const voice of this.voices) this.#fadeOut(voice, 0);
    }
  }

  #start(options: AudioBufferSourceOptions, volume: number, output: AudioNode): Voice {
    const source = new AudioBufferSourceNode(this.context, options);
    const voice = { source, gain: new GainNode(this.context, { gain: volume }) };
    source.connect(voice.gain).connect(output);
    source.onended = () => {
      this.voices.delete(voice);
      voice.gain.disconnect();
      if (output !== this.#music) output.disconnect();
    };
    source.start();
    return voice;
  }

  #fadeOut(voice: Voice, time: number): void {
    this.voices.delete(voice);
    this.#glide(voice.gain, 0, time);
    voice.source.stop(this.context.currentTime + 5 * time);
  }

  #glide({ gain }: GainNode, level: number, time: number): void {
    gain.setTargetAtTime(level, this.context.currentTime, time);
  }
}
