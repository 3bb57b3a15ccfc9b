import type { World } from '../src/world/world.ts';
import { shakeCameras } from '../systems/camera/shake-cameras.ts';
import { addOnce } from './add-once.ts';

/** Makes `Shake` work, for a game that needs no more of `cameraPlugin`. */
export function shakePlugin(world: World): void {
  addOnce(world, shakeCameras, { phase: 'late' });
}
