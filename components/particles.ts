import { color, defineComponent, f32, f64, text } from '../src/index.ts';
import { Lifetime } from './lifetimes.ts';
import { Opacity } from './pictures.ts';
import { Position, Scale } from './transforms.ts';

/** Sprays particles from its position. */
export const Emitter = defineComponent(
  'Emitter',
  {
    /** The name of a prefab that `particlePlugin` was given. */
    particle: text(),
    /** Particles a second. */
    rate: f32({ min: 0 }),
    /** Particles that are due: add to it for a burst. The whole ones leave in the next step. */
    pending: f64({ min: 0 }),
    /** The middle direction in radians, added to its `Rotation`. 0 is to the right. */
    angle: f32(),
    /** The width of the fan, in radians. All round by default. */
    spread: f32({ default: 2 * Math.PI, min: 0 }),
    /** In pixels a second, added to the prefab's velocity. */
    speed: f32({ default: 100 }),
    /** Each particle's speed and lifetime are cut by a random share of up to this. */
    variation: f32({ default: 0.5, min: 0, max: 1 }),
    /** Particles start anywhere within this many pixels. */
    radius: f32({ min: 0 }),
  },
  { requires: [Position] },
);

/** Its opacity goes from one value to another over its lifetime. */
export const Fading = defineComponent(
  'Fading',
  { from: f32({ default: 1, min: 0, max: 1 }), to: f32({ min: 0, max: 1 }) },
  { requires: [Lifetime, Opacity] },
);

/** Its scale goes from one value to another over its lifetime. By default it shrinks to nothing. */
export const Resizing = defineComponent(
  'Resizing',
  { from: f32({ default: 1 }), to: f32() },
  { requires: [Lifetime, Scale] },
);

/** Its fill and tint go from one colour to another over its lifetime. */
export const Recoloring = defineComponent('Recoloring', { from: color(), to: color() }, { requires: [Lifetime] });
