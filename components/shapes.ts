import { refineField } from '../src/extend.ts';
import { type ComponentType, data, defineComponent, f32 } from '../src/index.ts';
import { Position } from './transforms.ts';

// Geometry only, in pixels, centred on the position. Fillable and Outline make a shape visible.

/** Is a circle. */
export const Circle = defineComponent('Circle', { radius: f32({ default: 1, min: 0 }) }, { requires: [Position] });

/** Is a rectangle. */
export const Rectangle = defineComponent(
  'Rectangle',
  {
    width: f32({ default: 1, min: 0 }),
    height: f32({ default: 1, min: 0 }),
    /** Rounds the corners of its picture only. */
    cornerRadius: f32({ min: 0 }),
  },
  { requires: [Position] },
);

/** Is a square. */
export const Square = defineComponent('Square', { side: f32({ default: 1, min: 0 }) }, { requires: [Position] });

/** Is a regular hexagon, with corners to the left and right. */
export const Hexagon = defineComponent('Hexagon', { side: f32({ default: 1, min: 0 }) }, { requires: [Position] });

const ring = refineField(data<readonly number[]>({ default: [] }), {
  expected: 'a flat array of finite numbers, an x and a y for each corner',
  accepts: (value) =>
    Array.isArray(value) && value.length % 2 === 0 && value.findIndex((item) => !Number.isFinite(item)) < 0,
});

/** Is a polygon, which may be concave. */
export const Polygon = defineComponent(
  'Polygon',
  {
    /** The x and y of each corner in turn, relative to the position. */
    points: ring,
  },
  { requires: [Position] },
);

/** No entity has two of these. */
export const SHAPES: readonly ComponentType[] = [Circle, Rectangle, Square, Hexagon, Polygon];

const HALF_ROOT_3 = 0.8660254037844386;
/** The x and y of each corner of a `Hexagon` of side 1. */
// prettier-ignore
export const UNIT_HEXAGON: readonly number[] = [
  1, 0, 0.5, HALF_ROOT_3, -0.5, HALF_ROOT_3, -1, 0, -0.5, -HALF_ROOT_3, 0.5, -HALF_ROOT_3,
];
