import { Shake } from '../../components/cameras.ts';
import { Camera } from '../../components/pictures.ts';
import { defineKernel } from '../../src/index.ts';

/** In screen pixels. A weaker shake stops. */
const FAINTEST = 0.05;

/** Swings each camera's offset, more and more weakly. It draws nothing from the random source. */
export const shakeCameras = defineKernel(
  'shakeCameras',
  { shake: Shake, camera: Camera },
  ({ shake, camera }, { dt }) => {
    const strength = shake.strength.lt(FAINTEST).select(0, shake.strength);
    shake.phase.set(strength.eq(0).select(0, shake.phase.add(shake.frequency.mul(dt).mul(2 * Math.PI))));
    const reach = strength.div(camera.zoom);
    camera.offsetX.set(shake.phase.sin().mul(reach));
    // Another frequency, so that the path does not close into a ring.
    camera.offsetY.set(shake.phase.mul(0.73).cos().mul(reach));
    const exponent = shake.decay.mul(dt);
    shake.strength.set(strength.div(exponent.mul(0.5).add(1).mul(exponent).add(1)));
  },
);
