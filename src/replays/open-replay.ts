import { checkKind, checkOptions } from '../checks/definitions.ts';
import { AbleError, show } from '../checks/errors.ts';
import type { Assets } from '../draw/assets.ts';
import type { InputEvent } from '../ecs/input.ts';
import type { WorldOptions } from '../ecs/options.ts';
import type { World } from '../ecs/world.ts';
import { loadWorld, type LoadWorldOptions } from '../state/saves/load-world.ts';
import type { Scene } from '../world/scenes/scene.ts';
import { noteChanges } from './corrections.ts';
import { describeReplay } from './describe-replay.ts';
import { ReplayReader } from './read-replay.ts';

/** The third argument of `openReplay`. `components` is for a replay that starts from a save. */
export interface ReplayOptions<A = Assets>
  extends Pick<WorldOptions, 'kernels' | 'threads' | 'debug'>, Pick<LoadWorldOptions, 'components'> {
  /** What `scene.loadAssets` gave. Needed only if the scene's assets are a function. */
  readonly assets?: A;
}

/** The first hash that was not the recorded one. */
export interface ReplayMismatch {
  /** Counted from 1. 0 if the worlds differed before the first step. */
  readonly step: number;
  /** The recorded hash. */
  readonly expected: string;
  /** The hash of this run. */
  readonly actual: string;
  /** If another release recorded the replay: which, and the corrections since then that touch this game. */
  readonly note?: string;
}

/** What one step of a replay was given. */
export interface StepInput {
  /** Its length in seconds. */
  readonly dt: number;
  /** For `world.input.feed`. */
  readonly events: readonly InputEvent[];
}

/** A replay being run. */
export interface Playback {
  /** Made from the scene. Draw it, look into it, and destroy it when done. */
  readonly world: World;
  /** The number of steps in the replay. */
  readonly steps: number;
  /** The number of them that have begun. */
  readonly position: number;
  /** The first one so far, or null. */
  readonly mismatch: ReplayMismatch | null;
  /** Runs the next step, even after a mismatch. False if there was none left. */
  step(): boolean;
  /** Runs to the first mismatch and returns it, or to the end and returns null. */
  run(): ReplayMismatch | null;
  /** The input of every step, for playing it yourself with no hashes checked. */
  inputs(): StepInput[];
}

/** Checks the whole replay, then makes the world that it started with, at the capacity and options in the file. */
export function openReplay<O extends object, A extends Assets>(
  scene: Scene<O, A>,
  bytes: Uint8Array,
  options: ReplayOptions<A> = {},
): Playback {
  checkKind(scene, 'scene', 'open a replay');
  checkOptions(options, ['assets', 'kernels', 'threads', 'debug', 'components'], 'open a replay');
  describeReplay(bytes);
  const reader = new ReplayReader(bytes);
  const { head } = reader;
  if (head.scene !== scene.name) {
    const message = `Cannot play a replay of ${show(head.scene)} with the scene ${show(scene.name)}. Pass the scene that it was recorded in.`;
    throw new AbleError('WRONG_SCENE', message);
  }
  const { components, ...rest } = options;
  const world = scene.createWorld({ ...rest, seed: head.seed, capacity: head.capacity, options: head.options as O });
  try {
    if (head.save) loadWorld(world, head.save, { components });
  } catch (error) {
    world.destroy();
    throw error;
  }
  return new Player(world, reader, bytes);
}

class Player implements Playback {
  readonly world: World;
  readonly steps: number;
  mismatch: ReplayMismatch | null = null;
  readonly #reader: ReplayReader;
  readonly #bytes: Uint8Array;

  constructor(world: World, reader: ReplayReader, bytes: Uint8Array) {
    this.#bytes = bytes;
    this.world = world;
    this.steps = reader.head.steps;
    this.#reader = reader;
    this.#check(reader.head.startHash);
  }

  get position(): number {
    return this.#reader.position;
  }

  step(): boolean {
    const reader = this.#reader;
    if (!reader.next()) return false;
    this.world.input.feed(reader.events);
    this.world.step(reader.dt);
    this.#check(reader.hash);
    return true;
  }

  run(): ReplayMismatch | null {
    while (this.mismatch === null) if (!this.step()) break;
    return this.mismatch;
  }

  inputs(): StepInput[] {
    const reader = new ReplayReader(this.#bytes);
    const inputs = [];
    while (reader.next()) inputs.push({ dt: reader.dt, events: reader.events });
    return inputs;
  }

  #check(expected: string | null): void {
    if (expected === null || this.mismatch !== null) return;
    const actual = this.world.hash();
    if (actual === expected) return;
    const note = noteChanges(this.#reader.head.engine, this.world);
    this.mismatch = { step: this.position, expected, actual, ...(note && { note }) };
  }
}
