import type { Assets, KernelEngine, Scene, World } from 'able-ecs';
import type { Site } from './build/protocol.ts';
import type { Heartbeat } from './heartbeat.ts';

/** The pipe on which the watchdog says what hung. 3 carries the messages. */
export const WATCHDOG_DESCRIPTOR = 4;

/** The length of a step in seconds, as in a game. */
export const STEP_SECONDS = 1 / 60;

/** How long building, loading or setting up may take, given how long a system may. */
export const setUpSeconds = (timeout: number): number => Math.max(3 * timeout, 30);

/** How to make a scene's world. */
export interface WorldSettings {
  readonly seed?: number;
  readonly kernels?: KernelEngine;
  readonly options?: Readonly<Record<string, unknown>>;
}

/** What a job is given, in the scene's process. */
export interface JobContext {
  readonly scene: Scene;
  /** The scene's assets: for a copy of a commit, those of that commit. */
  readonly loadAssets: () => Promise<Assets>;
  /** Loads the assets, and makes the world. */
  readonly createWorld: (settings: WorldSettings) => Promise<World>;
  /** Makes a world in another way, with the time that a set-up is allowed. */
  readonly setUp: <T>(work: () => Promise<T>) => Promise<T>;
  /** A job that works for long must beat at least once a step. */
  readonly heartbeat: Heartbeat;
}

/** The default export of a job's module. The parent calls the methods that it returns. */
export type Job = (context: JobContext) => object;

/** The first message to the scene's process. */
export interface Opening {
  /** The built scene. */
  readonly file: string;
  readonly site: Site | null;
  readonly job: string;
  readonly timeout: number;
}

/** Every later message. */
export interface Call {
  readonly method: string;
  readonly parameters: readonly unknown[];
}

/** The reply to each message. */
export type Answer = { readonly value: unknown } | { readonly failure: string };
