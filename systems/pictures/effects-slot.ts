import { perWorld, type SpriteRun } from '../../src/extend.ts';
import type { Pointer } from '../../src/index.ts';
import type { Pose } from './pose.ts';
import type { RunFrames } from './run-frames.ts';

/** What effects add to the pictures. */
export interface Looks {
  /** Of the 32 ids in one word of a bitset, those that `write` may change. */
  styledIn(word: number): number;
  /** Gives an entity's effects to one of its items. */
  write(id: number, item: number): void;
  /** Moves a pose on the HUD into the viewport that it belongs to. */
  pin(pose: Pose): void;
  /** Whether a clip box or a viewport keeps the pointer from an entity. */
  hides(id: number, pointer: Pointer): boolean;
  /** Leaves of a set of sprites the largest stretch of words that one run can show, and gives its blend mode. */
  narrowRun(members: Int32Array, wordCount: number): number;
  /** Gives a run the flashes of its members. */
  flashRun(run: SpriteRun, frames: RunFrames, members: Int32Array, wordCount: number): void;
}

/** Where a camera's picture lies on the screen, as the simulation knows it. */
export class CameraArea {
  x = 0.5;
  y = 0.5;
  width = 0.5;
  height = 0.5;
}

/** What viewports and textures add to the cameras. */
export interface Cameras {
  /** The camera of the pass that is being drawn, or 0. */
  readonly current: number;
  /** Whether any camera has a viewport. */
  readonly isSplit: boolean;
  /** Changes the whole screen's area to that of a camera. */
  narrow(camera: number, area: CameraArea): void;
  /** The camera whose picture is on top at a point of the screen, or 0. */
  at(point: { readonly x: number; readonly y: number }): number;
}

class Slot {
  looks: Looks | null = null;
  cameras: Cameras | null = null;
}

/** `effectsPlugin` fills this, so that a game without it carries none of its code. */
export const effectsOf = perWorld(() => new Slot());
