import { Gravity } from '../../components/physics.ts';
import { checkOptions, demand, provideSystem } from '../../src/extend.ts';
import { cos, type World } from '../../src/index.ts';
import { applyVelocity } from '../motion/apply-velocity.ts';
import { motionPlugin } from '../motion/plugin.ts';
import { applyGravity } from './apply-gravity.ts';
import { blockBodies } from './block-bodies.ts';
import { findContacts } from './find-contacts.ts';
import { providePolygons } from './polygons.ts';
import { terrainOf } from './terrain-slot.ts';
import { rememberStarts } from './remember-starts.ts';
import { tracePaths } from './trace-paths.ts';

/** Finds the contacts between colliders, in the physics phase. It includes `motionPlugin`. */
export function collisionPlugin(world: World): void {
  motionPlugin(world);
  provideSystem(world, rememberStarts, { phase: 'physics', before: applyVelocity });
  provideSystem(world, tracePaths, { phase: 'physics', after: applyVelocity });
  provideSystem(world, findContacts, { phase: 'physics', after: tracePaths });
}

export const ARCADE_OPTIONS: readonly string[] = ['gravity', 'slopes', 'maxSlope'];

/** The second argument of `arcadePlugin`. */
export interface ArcadeOptions {
  /** Sets `Gravity.y`: downwards, in pixels a second each second. 0 at first. */
  readonly gravity?: number;
  /** Polygons collide, also those of tiles, and bodies walk on them. */
  readonly slopes?: boolean;
  /** With `slopes`, the steepest floor, in radians. Bodies slide off what is steeper. 50 degrees by default. */
  readonly maxSlope?: number;
}

/** Makes `ArcadeBody` and `Solid` work. It includes `collisionPlugin`. */
export function arcadePlugin(world: World, options: ArcadeOptions = {}): void {
  checkOptions(options, ARCADE_OPTIONS, 'set up arcade physics');
  const { gravity = world.resource(Gravity).y, slopes = false, maxSlope = (50 * Math.PI) / 180 } = options;
  demand(Number.isFinite(gravity), 'set gravity', gravity, 'a number');
  demand(typeof slopes === 'boolean', 'set slopes', slopes, 'true or false');
  const isAngle = typeof maxSlope === 'number' && maxSlope >= 0 && maxSlope <= 1.5;
  demand(isAngle, 'set maxSlope', maxSlope, 'radians, from 0 to 1.5');
  demand(slopes || options.maxSlope === undefined, 'set maxSlope', maxSlope, 'slopes: true beside it');
  world.resource(Gravity).y = gravity;
  if (slopes) {
    // A slope of just that angle is a floor, however its normal is rounded.
    Object.assign(terrainOf(world), { hasSlopes: true, floor: 1e-6 - cos(maxSlope) });
    providePolygons(world);
  }
  collisionPlugin(world);
  provideSystem(world, applyGravity, { phase: 'physics', before: applyVelocity });
  provideSystem(world, blockBodies, { phase: 'physics', after: tracePaths, before: findContacts });
}
