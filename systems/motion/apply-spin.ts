import { Spin } from '../../components/motion.ts';
import { Rotation } from '../../components/transforms.ts';
import { defineKernel } from '../../src/index.ts';
import { wrapAngle } from './wrap-angle.ts';

/** Turns whatever spins. */
export const applySpin = defineKernel('applySpin', { rotation: Rotation, spin: Spin }, ({ rotation, spin }, { dt }) => {
  rotation.angle.set(wrapAngle(rotation.angle.add(spin.speed.mul(dt))));
});
