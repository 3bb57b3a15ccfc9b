import {
  choice,
  color,
  defineComponent,
  defineRelation,
  defineResource,
  defineTable,
  f32,
  i32,
  Position,
  Smoothed,
  Tasks,
  text,
} from 'able-ecs';

export const WIDTH = 1200;
export const HEIGHT = 880;
/** Devices and the cat keep above this line. */
export const FLOOR_HEIGHT = 640;
export const CARD_WIDTH = 190;
export const CARD_HEIGHT = 124;

/** Every device has one. */
export const Label = defineComponent('Label', { name: text() }, { requires: [Position, Tasks] });

/** Every device has one, which is disabled while it is stopped. */
export const Powered = defineComponent('Powered');

/** Gives light. Its intensity is the entity's `Parameter`. */
export const Led = defineComponent('Led', { color: color() }, { requires: [Smoothed] });

/** Can ring. */
export const Alert = defineComponent('Alert', {
  /** The seconds for which it will go on. */
  ringing: f32({ min: 0 }),
});

/** Enabled while an alert rings, so that a task can wait for it. */
export const Ringing = defineComponent('Ringing');

/** Notices the cat. */
export const Sensor = defineComponent('Sensor', {
  /** In pixels. */
  range: f32({ default: 140, min: 1 }),
  /** 1 with the cat on top of it, and 0 at the end of its range and beyond. */
  reading: f32({ min: 0, max: 1 }),
  /** The reading of the step before. */
  earlier: f32({ min: 0, max: 1 }),
});

/** Reacts to the sensor of another device. */
export const WiredTo = defineRelation('WiredTo', {}, { exclusive: true });

/** The device that the panel shows. */
export const Selected = defineComponent('Selected');

/** It strolls, unless the pointer calls it. */
export const Cat = defineResource('Cat', { x: f32(), y: f32(), stroll: f32() });

export const POLICIES = ['round', 'square', 'diamond'] as const;

/** The control desk. */
export const Desk = defineResource('Desk', {
  /** How sensors measure distance. */
  policy: choice(POLICIES),
  /** How often a sensor has tripped, and the name of the last. */
  trips: i32(),
  lastTripped: text(),
});

export const TRACE_LENGTH = 240;

/** The selected LED over the last steps, oldest first. */
export const Trace = defineTable('Trace', { target: f32(), value: f32() }, { capacity: TRACE_LENGTH });
