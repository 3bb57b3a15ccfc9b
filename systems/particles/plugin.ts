import { checkKind, checkOptions, checkWhole, demand, provideSystem } from '../../src/extend.ts';
import type { Prefab, World } from '../../src/index.ts';
import { expireLifetimes } from '../lifetimes/expire-lifetimes.ts';
import { lifetimePlugin } from '../lifetimes/plugin.ts';
import { motionPlugin } from '../motion/plugin.ts';
import { toColor } from '../pictures/to-color.ts';
import { emitParticles } from './emit-particles.ts';
import { showAge } from './show-age.ts';
import { findSpray, Spray, spraysOf } from './spray.ts';

/** Makes `Emitter`, `burst`, `Fading`, `Resizing` and `Recoloring` work. It brings motion and lifetimes with it. */
export function particlePlugin(world: World, particles: readonly Prefab[] = []): void {
  demand(Array.isArray(particles), 'make particles', particles, 'an array of prefabs');
  const sprays = spraysOf(world);
  for (const prefab of particles) if (!sprays.has(prefab?.name)) sprays.set(prefab?.name, new Spray(world, prefab));
  motionPlugin(world);
  lifetimePlugin(world);
  provideSystem(world, emitParticles, { phase: 'late', after: [expireLifetimes, 'placeChildren'] });
  for (const kernel of showAge) provideSystem(world, kernel, { phase: 'late', after: emitParticles });
}

/** The last argument of `burst`. Each is as in `Emitter`. */
export interface BurstOptions {
  /** Where the particles start, in pixels. */
  readonly x: number;
  /** Where the particles start, in pixels downwards. */
  readonly y: number;
  /** How many particles. */
  readonly count: number;
  /** The middle direction in radians. 0 is to the right. */
  readonly angle?: number;
  /** The width of the fan, in radians. */
  readonly spread?: number;
  /** In pixels a second, added to the prefab's velocity. */
  readonly speed?: number;
  /** Each particle's speed and lifetime are cut by a random share of up to this. */
  readonly variation?: number;
  /** Particles start anywhere within this many pixels. */
  readonly radius?: number;
  /** 0xRRGGBB or `'#rrggbb'`, in place of the prefab's fill and tint. */
  readonly color?: number | string;
}

const TURN = 2 * Math.PI;
const finite = Number.isFinite;
const BURST_OPTIONS: readonly string[] = [
  'x',
  'y',
  'count',
  'angle',
  'spread',
  'speed',
  'variation',
  'radius',
  'color',
];

/** Throws particles from a point at once, as many as the pool has left. */
export function burst(world: World, particle: Prefab, options: BurstOptions): void {
  const operation = 'make a burst';
  checkKind(particle, 'prefab', operation);
  checkOptions(options, BURST_OPTIONS, operation);
  const { x, y, count, angle = 0, spread = TURN, speed = 100, variation = 0.5, radius = 0 } = options;
  checkWhole(count, 0, 0x3fff_ffff, 'set the count of a burst');
  const color = options.color === undefined ? undefined : toColor(options.color, 'set the colour of a burst');
  const isFinite = finite(x) && finite(y) && finite(angle) && finite(spread) && finite(speed) && finite(radius);
  demand(isFinite && finite(variation), operation, options, 'finite numbers');
  demand(variation >= 0 && variation <= 1, operation, variation, 'a variation from 0 to 1');
  const spray = findSpray(spraysOf(world), particle.name);
  spray.x = x;
  spray.y = y;
  spray.angle = angle;
  spray.spread = spread;
  spray.speed = speed;
  spray.radius = radius;
  spray.variation = variation;
  spray.emit(count, color);
}
