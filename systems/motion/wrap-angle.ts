import type { KernelFloat } from '../../src/index.ts';

const TURN = 2 * Math.PI;

/** The same direction within half a turn of 0, where an f32 is still fine enough after hours. */
export function wrapAngle(angle: KernelFloat): KernelFloat {
  return angle.sub(angle.div(TURN).add(0.5).floor().mul(TURN));
}
