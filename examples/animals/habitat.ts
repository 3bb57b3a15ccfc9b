import { clamp, sin } from 'able-ecs';

// The lie of the land, in pixels: a meadow on the left, a beach, and a slope down to the sea bed.
export const WIDTH = 1300;
export const HEIGHT = 1000;
export const SEA_LEVEL = 490;
export const PIXELS_PER_METRE = 42;
export const SEA_BED = 950;
export const SLOPE_START = 330;
const SLOPE_WIDTH = 390;
export const MEADOW = 474;
/** How far up the picture the back of the meadow lies. */
const MEADOW_DEPTH = 52;
/** Where the ground meets the water. */
export const SHORE = 374;

/** The y of the ground. */
export function groundAt(x: number): number {
  const t = Math.min(1, Math.max(0, (x - SLOPE_START) / SLOPE_WIDTH));
  return MEADOW + (SEA_BED - MEADOW) * t * t * (3 - 2 * t);
}

/** `groundAt` for kernels. On the meadow, each lane lies further back than the one before. */
export function floorAt(x: number, lane: number): number {
  'use simd';
  const t = clamp((x - SLOPE_START) * (1 / SLOPE_WIDTH), 0, 1);
  const inland = clamp((x - SHORE) * (-1 / 130), 0, 1);
  return t * t * (t * -2 + 3) * (SEA_BED - MEADOW) + MEADOW - inland * (lane + 1) * (MEADOW_DEPTH / 2);
}

/** The y of the water's surface. */
export function surfaceAt(x: number, time: number): number {
  'use simd';
  return sin(x * 0.022 + time * 1.5) * 4 + SEA_LEVEL;
}
