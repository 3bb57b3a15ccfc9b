import { f32 } from '../src/fields/numbers.ts';
import { bool, entity } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { defineResource } from '../src/stores/resource.ts';
import { Collider } from './collider.ts';
import { Velocity } from './velocity.ts';

/** Falls, and is stopped by whatever is `Solid`. Bodies that are solid themselves push each other. */
export const ArcadeBody = defineComponent(
  'ArcadeBody',
  {
    /** Multiplies `Gravity`. */
    gravityScale: f32({ default: 1 }),
    /** The most downward speed, in pixels a second. 0 for no limit. */
    maxFallSpeed: f32({ min: 0 }),
    /** The share of its speed into a surface with which it comes back. */
    bounce: f32({ min: 0, max: 1 }),
    /** On a floor it slows by `friction` × gravity. */
    friction: f32({ min: 0 }),
    /** Of two bodies, the lighter gives way more. */
    mass: f32({ default: 1, min: 1e-6 }),
    /** While true, it falls through one-way platforms. */
    dropThrough: bool(),
    /** Written by each step: the sides on which it was stopped. */
    grounded: bool(),
    onCeiling: bool(),
    onLeftWall: bool(),
    onRightWall: bool(),
    /** Written by each step: what gravity holds it on. */
    ground: entity(),
  },
  { requires: [Collider, Velocity] },
);

/** Pulls on every `ArcadeBody`, in pixels a second each second. */
export const Gravity = defineResource('Gravity', { x: f32(), y: f32() });
