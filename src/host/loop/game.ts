import type { Backend } from '../../draw/backend.ts';
import type { Signal } from '../../ecs/events/signal.ts';
import type { World } from '../../ecs/world.ts';
import type { Clock } from './clock.ts';

/** Connects a game to something outside it, such as a keyboard or a speaker. It may return how to disconnect. */
export type Device = (game: Game) => (() => void) | void;

/** The second argument of `createGame`. */
export interface GameOptions {
  /** Shows the frames. Without one, nothing is drawn. */
  readonly backend?: Backend;
  /** Attached in order. */
  readonly devices?: readonly Device[];
  /** By default the display's frames, or a timer where there is no display. */
  readonly clock?: Clock;
  /** Steps a second: 60 by default. */
  readonly stepRate?: number;
  /** The most steps that a frame runs to catch up: 5 by default. Time beyond that is dropped. */
  readonly maxSteps?: number;
  /** Starts paused. */
  readonly paused?: boolean;
  /** Told once when an error stops the game. By default it goes to the console. */
  readonly onError?: (error: unknown) => void;
}

/** A running world: fixed steps, and a picture each frame. */
export interface Game {
  /** What it steps and draws. */
  readonly world: World;
  /** What shows the frames, if anything does. */
  readonly backend: Backend | undefined;
  /** The length of a step, in seconds. */
  readonly dt: number;
  /** How many steps this game has run. */
  readonly steps: number;
  /** A paused game runs no steps, and still draws. */
  paused: boolean;
  /** Game seconds to a real second, from 0 to 100. It changes how often steps run, never their length. */
  timeScale: number;
  /** What stopped the game, or undefined. Setting `paused` to false tries again. */
  readonly error: unknown;

  /** Before each step. Input that is queued or fed before a step reaches that step. */
  readonly beforeStep: Signal;
  /** After each step. */
  readonly afterStep: Signal;
  /** Before each frame: its steps, if any, and its drawing. */
  readonly beforeFrame: Signal;
  /** After each frame's steps and drawing. */
  readonly afterFrame: Signal;
  /** After `setBackend`. */
  readonly backendChanged: Signal;
  /** When an error stops the game. */
  readonly failed: Signal<unknown>;

  /** Runs one step now, paused or not. */
  step(): void;
  /** Draws now, without a step. */
  draw(): void;
  /** Draws with another back end from now on, and destroys the old one. */
  setBackend(backend: Backend): void;
  /** Connects a device until the game is destroyed, or the returned function is called. */
  attach(device: Device): () => void;
  /** Stops the frames, and releases the devices, the back end and the world. During a frame, it waits for its end. */
  destroy(): void;
}
