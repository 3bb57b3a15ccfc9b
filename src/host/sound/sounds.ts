import { demand } from '../../checks/definitions.ts';
import { f32 } from '../../ecs/fields/numbers.ts';
import { text } from '../../ecs/fields/others.ts';
import { type Parts, partsOf } from '../../ecs/parts.ts';
import { defineResource, type Resource } from '../../ecs/stores/resource.ts';
import type { World } from '../../ecs/world.ts';

/** The most different effects that one step can ask for. Further ones are dropped. */
const MAX_EFFECTS = 64;

/** How an effect is played. */
export interface PlayOptions {
  /** From 0 to 1, the default. */
  readonly volume?: number;
  /** The speed of playback: 2 is an octave up. */
  readonly pitch?: number;
  /** From -1, left, to 1, right. */
  readonly pan?: number;
}

/** An effect that a step asked for. */
export interface PlayedSound extends Required<PlayOptions> {
  /** Its name among the assets' `sounds`. */
  readonly name: string;
}

/** Where systems ask for sound. Nothing here changes `world.hash()`, and without a speaker nothing is heard. */
export interface Sounds {
  /** Asks for an effect. Of several with one name in one step, the loudest is played. */
  play(name: string, options?: PlayOptions): void;
  /** Loops a piece until another is asked for, or null. Asking for the one that plays changes only its volume. */
  playMusic(name: string | null, volume?: number): void;
  /** The piece that was last asked for. It follows snapshots and saves. */
  readonly music: string | null;
  /** A new array of the effects that the last step asked for. */
  readonly played: PlayedSound[];
  /** While true, `play` does nothing: for steps that were heard before. */
  silent: boolean;
}

const Music = /* @__PURE__ */ defineResource(
  'Music',
  { name: /* @__PURE__ */ text(), volume: /* @__PURE__ */ f32({ default: 1, min: 0, max: 1 }) },
  { cosmetic: true },
);

/** The sound of a world. Always the same object, so a set-up can bind it. */
export function sounds(world: World): Sounds {
  const requests = soundRequests(world);
  requests.piece ??= world.resource(Music);
  return requests;
}

/** For a speaker, which must add no resource: a save would then differ from one made without a speaker. */
export function soundRequests(world: World): SoundRequests {
  return partsOf(world).extension(SoundRequests, makeRequests);
}

const makeRequests = (parts: Parts): SoundRequests => new SoundRequests(parts);

export class SoundRequests implements Sounds {
  silent = false;
  piece: Resource<typeof Music.fields> | undefined;
  /** How many effects the last step asked for. They come first, and those asked for since then follow. */
  finished = 0;
  /** Told of each effect that is asked for, also while `silent`. */
  listener: ((sound: PlayedSound) => void) | null = null;
  #count = 0;
  readonly #names = Array.from({ length: 2 * MAX_EFFECTS }, () => '');
  /** Volume, pitch and pan of each. */
  readonly #numbers = new Float64Array(6 * MAX_EFFECTS);
  readonly #asked = new Float64Array(3);

  constructor(parts: Parts) {
    parts.stepper.hooks.on('input', () => this.#dropFinished());
    parts.stepper.hooks.on('end', () => (this.finished = this.#count));
  }

  get music(): string | null {
    return this.piece?.name || null;
  }

  get played(): PlayedSound[] {
    return this.#names.slice(0, this.finished).map((name, i) => {
      const [volume, pitch, pan] = this.#numbers.subarray(3 * i);
      return { name, volume, pitch, pan };
    });
  }

  play(name: string, options?: PlayOptions): void {
    const asked = this.#asked;
    asked[0] = asked[1] = 1;
    asked[2] = 0;
    // `??` would merge a fraction with undefined, and so box it.
    if (options !== undefined) {
      if (options.volume !== undefined) asked[0] = options.volume;
      if (options.pitch !== undefined) asked[1] = options.pitch;
      if (options.pan !== undefined) asked[2] = options.pan;
    }
    this.#add(name);
  }

  playMusic(name: string | null, volume = 1): void {
    demand(name === null || typeof name === 'string', 'play music', name, "its name in the scene's assets, or null");
    this.piece!.volume = volume;
    this.piece!.name = name ?? '';
  }

  #add(name: string): void {
    const asked = this.#asked;
    demand(typeof name === 'string', 'play a sound', name, "its name in the scene's assets");
    if (!(Math.abs(asked[0] + asked[1] + asked[2]) < Infinity && asked[1] > 0)) {
      demand(false, `play ${name}`, asked.join(', '), 'a finite volume, pitch and pan, with the pitch above 0');
    }
    this.listener?.({ name, volume: asked[0], pitch: asked[1], pan: asked[2] });
    if (this.silent) return;
    let i = this.finished;
    while (i < this.#count && this.#names[i] !== name) i++;
    if (i < this.#count ? asked[0] <= this.#numbers[3 * i] : i - this.finished === MAX_EFFECTS) return;
    if (i === this.#count) this.#names[this.#count++] = name;
    this.#numbers[3 * i] = Math.min(1, Math.max(0, asked[0]));
    this.#numbers[3 * i + 1] = asked[1];
    this.#numbers[3 * i + 2] = Math.min(1, Math.max(-1, asked[2]));
  }

  #dropFinished(): void {
    const { finished } = this;
    this.#count -= finished;
    this.finished = 0;
    for (let i = 0; i < this.#count; i++) this.#names[i] = this.#names[finished + i];
    for (let i = 0; i < 3 * this.#count; i++) this.#numbers[i] = this.#numbers[3 * finished + i];
  }
}
