import { bool, defineComponent, defineResource, defineTable, entity, f32, f64, text } from 'able-ecs';

/** The part of the screen that the mesh covers. */
export const AREA = { left: 30, top: 30, width: 940, height: 610 } as const;

/** The vertex channels. `heat` runs from 0 to 1. */
export const Vertices = defineTable(
  'Vertices',
  { x: f32(), y: f32(), heat: f32() },
  { capacity: (faces) => faces + 200 },
);

/** A face channel: the mean heat of its corners, which is all that a face knows if it does not interpolate. */
export const Mean = defineComponent('Mean', { heat: f32() });

/** A cell channel. */
export const Region = defineComponent('Region', { name: text() });

export const Weather = defineResource('Weather', { time: f64(), moving: bool({ default: true }) });

/** Where the pointer last was on the mesh, and what is there. */
export const Probe = defineComponent('Probe', { x: f32(), y: f32(), face: entity(), heat: f32() });
