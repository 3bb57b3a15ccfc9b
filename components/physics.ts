import { refineField } from '../src/extend.ts';
import { bool, data, defineComponent, defineResource, defineTable, entity, f32, i32 } from '../src/index.ts';
import { Velocity } from './motion.ts';
import { Position } from './transforms.ts';

/** Touches other colliders. Alone it is a trigger, which stops nothing: see `Solid` and `ArcadeBody`. */
export const Collider = defineComponent(
  'Collider',
  {
    /** An upright box, in pixels. With no size or radius, the entity's `Circle`, `Rectangle` or `Square` is used. */
    width: f32({ min: 0 }),
    height: f32({ min: 0 }),
    /** Alone, a circle. With a box, it rounds the corners. */
    radius: f32({ min: 0 }),
    /** From the position to the centre of the shape. */
    offsetX: f32(),
    offsetY: f32(),
    /** The layers that it is on, one bit each. */
    layer: i32({ default: 1 }),
    /** The layers that it meets. Two colliders meet only if each is in the other's mask. */
    mask: i32({ default: -1 }),
    /** The layers of its mask with which contacts are recorded. The others still block and push. */
    reports: i32({ default: -1 }),
  },
  { requires: [Position] },
);

/** Gives a collider without a size several polygons, as the shapes of a map's object do. */
export const ColliderShapes = defineComponent(
  'able:ColliderShapes',
  {
    /** For each, the x and y of its corners, relative to the position. */
    rings: refineField(data<readonly (readonly number[])[]>({ default: [] }), {
      expected: 'arrays of finite numbers, an x and a y for each corner',
      accepts: (rings) =>
        Array.isArray(rings) &&
        rings.every((ring) => Array.isArray(ring) && ring.length % 2 === 0 && ring.every(Number.isFinite)),
    }),
  },
  { requires: [Collider] },
);

/** Stops arcade bodies, and carries those that stand on it. */
export const Solid = defineComponent(
  'Solid',
  {
    /** Stops only what comes down on its top. */
    oneWay: bool(),
    /** Kept by the engine: where the last step left it, so that a platform can be moved by writing its position. */
    lastX: f32(),
    lastY: f32(),
    hasLast: bool(),
  },
  { requires: [Collider] },
);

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
    /** Written by each step, with `slopes`: the direction out of its floor, or 0, 0 in the air. */
    groundNormalX: refineField(f32(), { later: true }),
    groundNormalY: refineField(f32(), { later: true }),
  },
  { requires: [Collider, Velocity] },
);

/** Pulls on every `ArcadeBody`, in pixels a second each second. */
export const Gravity = defineResource('Gravity', { x: f32(), y: f32() });

/** The pairs that touched in the last step, by `low` and then `high`. The normal points to `low`. */
export const Contacts = defineTable(
  'Contacts',
  { low: entity(), high: entity(), isNew: bool(), time: f32(), normalX: f32(), normalY: f32() },
  { capacity: (entities) => Math.min(32_768 + entities * 8, 16_000_000) },
);
