import type { SystemRef } from '../src/schedule/system.ts';
import type { World } from '../src/world/world.ts';
import { confineCameras } from '../systems/camera/confine-cameras.ts';
import { followTargets } from '../systems/camera/follow-targets.ts';
import { orbitPoints } from '../systems/camera/orbit-points.ts';
import { panAndZoom } from '../systems/camera/pan-and-zoom.ts';
import { readGesture } from '../systems/camera/read-gesture.ts';
import { reportScreenSize } from '../systems/pictures/report-screen-size.ts';
import { addOnce } from './add-once.ts';
import { shakePlugin } from './shake.ts';

/** Makes `Follow`, `PanZoom`, `Orbit`, `CameraBounds` and `Shake` work, in the late phase and in that order. */
export function cameraPlugin(world: World): void {
  let after: SystemRef = 'placeChildren';
  for (const system of [readGesture, followTargets, panAndZoom, orbitPoints, confineCameras]) {
    addOnce(world, system, { phase: 'late', after });
    after = system;
  }
  shakePlugin(world);
  addOnce(world, reportScreenSize, { phase: 'draw' });
}
