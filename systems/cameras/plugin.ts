import { provideSystem } from '../../src/extend.ts';
import type { SystemRef, World } from '../../src/index.ts';
import { reportScreenSize } from '../pictures/report-screen-size.ts';
import { confineCameras } from './confine-cameras.ts';
import { followTargets } from './follow-targets.ts';
import { orbitPoints } from './orbit-points.ts';
import { panAndZoom } from './pan-and-zoom.ts';
import { readGesture } from './read-gesture.ts';
import { shakeCameras } from './shake-cameras.ts';

/** Makes `Follow`, `PanZoom`, `Orbit`, `CameraBounds` and `Shake` work, in the late phase and in that order. */
export function cameraPlugin(world: World): void {
  let after: SystemRef = 'placeChildren';
  for (const system of [readGesture, followTargets, panAndZoom, orbitPoints, confineCameras]) {
    provideSystem(world, system, { phase: 'late', after });
    after = system;
  }
  shakePlugin(world);
  provideSystem(world, reportScreenSize, { phase: 'draw' });
}

/** Makes `Shake` work, for a game that needs no more of `cameraPlugin`. */
export function shakePlugin(world: World): void {
  provideSystem(world, shakeCameras, { phase: 'late' });
}
