import type { KernelFloat } from 'able-ecs';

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
export function floorAt(x: KernelFloat, lane: KernelFloat): KernelFloat {
  const t = x
    .sub(SLOPE_START)
    .mul(1 / SLOPE_WIDTH)
    .clamp(0, 1);
  const ground = t
    .mul(t)
    .mul(t.mul(-2).add(3))
    .mul(SEA_BED - MEADOW)
    .add(MEADOW);
  const inland = x
    .sub(SHORE)
    .mul(-1 / 130)
    .clamp(0, 1);
  return ground.sub(inland.mul(lane.add(1)).mul(MEADOW_DEPTH / 2));
}

/** The y of the water's surface. */
export function surfaceAt(x: KernelFloat, time: KernelFloat): KernelFloat {
  return x.mul(0.022).add(time.mul(1.5)).sin().mul(4).add(SEA_LEVEL);
}
