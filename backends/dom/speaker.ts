import { checkOptions, checkWhole, demand } from '../../src/checks/definitions.ts';
import { AbleError, show } from '../../src/checks/errors.ts';
import type { Assets, LoadProgress } from '../../src/draw/assets.ts';
import type { Device, Game } from '../../src/host/loop/game.ts';
import { type PlayedSound, type PlayOptions, soundRequests } from '../../src/host/sound/sounds.ts';
import { loadSound } from './load-sound.ts';
import { Mixer } from './mixer.ts';

/** The argument of `createSpeaker`. */
export interface SpeakerOptions {
  /** The most effects that sound at once: 24 by default. Beyond that, the oldest is cut off. */
  readonly maxVoices?: number;
  /** Told once of each unknown sound that a system asks for. By default it goes to the console. */
  readonly onError?: (error: unknown) => void;
}

/** Plays a world's sounds with Web Audio, from the player's first gesture on. Effects before that are dropped. */
export interface Speaker {
  /** Of everything, from 0 to 1. */
  volume: number;
  /** Of music alone, from 0 to 1. */
  musicVolume: number;
  /** Silences everything, and keeps the volumes. */
  muted: boolean;
  /** How many effects sound now. */
  readonly voices: number;
  /** Decodes or synthesises `assets.sounds`. */
  load(assets: Assets, onProgress?: LoadProgress): Promise<void>;
  /** Plays an effect now, for the page's own interface. */
  play(name: string, options?: PlayOptions): void;
  /** Give this to one game. The audio context is closed when it is detached. */
  readonly device: Device;
}

/** Makes a speaker. It opens no audio context until it has sounds, a game, and a gesture. */
export function createSpeaker(options: SpeakerOptions = {}): Speaker {
  checkOptions(options, ['maxVoices', 'onError'], 'create a speaker');
  const { maxVoices = 24, onError = (error) => console.error(error) } = options;
  checkWhole(maxVoices, 1, 1024, 'set maxVoices');
  return new WebSpeaker(maxVoices, onError);
}

function checkVolume(volume: number): number {
  demand(typeof volume === 'number' && volume >= 0 && volume <= 1, 'set a volume', volume, 'a number from 0 to 1');
  return volume;
}

class WebSpeaker implements Speaker {
  readonly device: Device = (game) => this.#attach(game);
  /** Undefined marks a name that was reported as unknown. */
  readonly #buffers = new Map<string, AudioBuffer | undefined>();
  readonly #maxVoices: number;
  readonly #onError: (error: unknown) => void;
  #mixer: Mixer | undefined;
  #volume = 1;
  #musicVolume = 1;
  #muted = false;

  constructor(maxVoices: number, onError: (error: unknown) => void) {
    this.#maxVoices = maxVoices;
    this.#onError = onError;
  }

  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    this.#volume = checkVolume(volume);
    this.#mixer?.setLevels(...this.#levels());
  }

  get musicVolume(): number {
    return this.#musicVolume;
  }

  set musicVolume(volume: number) {
    this.#musicVolume = checkVolume(volume);
    this.#mixer?.setLevels(...this.#levels());
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#muted = muted;
    this.#mixer?.setLevels(...this.#levels());
  }

  get voices(): number {
    return this.#mixer?.voices.size ?? 0;
  }

  async load({ sounds = {} }: Assets, onProgress?: LoadProgress): Promise<void> {
    const entries = Object.entries(sounds);
    let loaded = 0;
    const jobs = entries.map(async ([name, sound]) => {
      this.#buffers.set(name, await loadSound(name, sound));
      onProgress?.(++loaded, entries.length, name);
    });
    await Promise.all(jobs);
  }

  play(name: string, options: PlayOptions = {}): void {
    const buffer = this.#find(name);
    if (buffer && !this.#muted && !document.hidden) this.#mixer?.play(buffer, options, this.#maxVoices);
  }

  #levels(): [effects: number, music: number] {
    const level = this.#muted ? 0 : this.#volume;
    return [level, level * this.#musicVolume];
  }

  #find(name: string): AudioBuffer | undefined {
    if (!this.#buffers.has(name)) {
      this.#buffers.set(name, undefined);
      const message = `Cannot play ${show(name)}: there is no such sound. Declare it in the scene's assets.`;
      this.#onError(new AbleError('UNKNOWN_ASSET', message));
    }
    return this.#buffers.get(name);
  }

  /** Browsers allow sound only after a gesture, and may take it away again until the next one. */
  #wake(): void {
    if (this.#buffers.size === 0 || navigator.userActivation?.hasBeenActive === false) return;
    const mixer = (this.#mixer ??= new Mixer(...this.#levels()));
    // It rejects only if the context was closed meanwhile.
    (document.hidden ? mixer.context.suspend() : mixer.resume()).catch(() => {});
  }

  #attach(game: Game): () => void {
    const listening = new AbortController();
    const requests = soundRequests(game.world);
    let looping: AudioBuffer | undefined;
    let loopVolume = 1;

    /** The steps of one frame run in the same instant, so an effect that several ask for would only be louder. */
    const due = new Map<string, PlayedSound>();
    let isInFrame = false;

    const playDue = (): void => {
      if (due.size === 0) return;
      for (const effect of due.values()) this.play(effect.name, effect);
      due.clear();
    };
    const gatherEffects = (): void => {
      if (requests.finished === 0) return;
      for (const effect of requests.played) {
        if (effect.volume > (due.get(effect.name)?.volume ?? -1)) due.set(effect.name, effect);
      }
      if (!isInFrame) playDue();
    };
    const endFrame = (): void => {
      isInFrame = false;
      playDue();
      followMusic();
    };
    const followMusic = (): void => {
      // The gesture may have come before this game, or from a gamepad.
      if (!this.#mixer && navigator.userActivation?.hasBeenActive) this.#wake();
      const { music, piece } = requests;
      const wanted = music === null ? undefined : this.#find(music);
      if (!this.#mixer?.isRunning || !piece || (wanted === looping && piece.volume === loopVolume)) return;
      this.#mixer.loop((looping = wanted), (loopVolume = piece.volume));
    };
    for (const type of ['pointerdown', 'pointerup', 'touchend', 'keydown', 'visibilitychange']) {
      document.addEventListener(type, () => this.#wake(), { signal: listening.signal, capture: true });
    }
    const disconnects = [
      game.beforeFrame.connect(() => (isInFrame = true)),
      game.afterStep.connect(gatherEffects),
      game.afterFrame.connect(endFrame),
    ];
    return () => {
      listening.abort();
      for (const disconnect of disconnects) disconnect();
      void this.#mixer?.context.close();
      this.#mixer = undefined;
    };
  }
}
