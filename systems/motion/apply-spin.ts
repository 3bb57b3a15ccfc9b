import { Rotation } from '../../components/rotation.ts';
import { Spin } from '../../components/spin.ts';
import { defineKernel } from '../../src/kernels/kernel.ts';

const TURN = 2 * Math.PI;

/** Turns whatever spins. Angles stay within half a turn of 0, where an f32 is still fine enough after hours. */
export const applySpin = defineKernel('applySpin', { rotation: Rotation, spin: Spin }, ({ rotation, spin }, { dt }) => {
  const angle = rotation.angle.add(spin.speed.mul(dt));
  rotation.angle.set(angle.sub(angle.div(TURN).add(0.5).floor().mul(TURN)));
});
