import { refineField } from '../src/extend.ts';
import { choice, defineComponent, f32 } from '../src/index.ts';

/** Enabled while a parameter is on the move. The others cost nothing. Enable it after writing a `Parameter` yourself. */
export const Unsettled = defineComponent('Unsettled');

/** A number with a range and a default. Read `value`, and change it with `setParameter`. */
export const Parameter = defineComponent(
  'Parameter',
  {
    /** Never above `max`. */
    min: refineField(f32(), { atMost: 'max' }),
    max: f32({ default: 1 }),
    default: f32(),
    /** What was asked for. Unless it is given, it starts at `default`. */
    target: f32({ default: Infinity }),
    /** The result, always within the range. Unless it is given, it starts at `target`. */
    value: f32({ default: Infinity }),
    /** How far smoothing has come: `value`, without any modulation that follows. */
    level: f32({ default: Infinity }),
  },
  { requires: [Unsettled] },
);

/** The parameter glides to its target. */
export const Smoothed = defineComponent(
  'Smoothed',
  {
    /** The seconds in which it covers half of the way that is left. */
    halfLife: f32({ default: 0.1, min: 0 }),
    /** This near, it arrives. */
    tolerance: f32({ default: 1e-4, min: 0 }),
  },
  { requires: [Parameter] },
);

/** A wave is added to the parameter. */
export const Modulated = defineComponent(
  'Modulated',
  {
    /** How far it swings to each side. */
    depth: f32({ default: 0.5 }),
    /** In cycles a second. */
    frequency: f32({ default: 1, min: 0 }),
    /** Each is above the middle in the first half of its cycle. */
    wave: choice(['sine', 'triangle', 'square', 'saw']),
    /** After smoothing, the wave keeps its shape round a gliding middle. Before it, the wave is smoothed too. */
    order: choice(['afterSmoothing', 'beforeSmoothing']),
    /** In cycles, from 0 to 1. */
    phase: f32({ min: 0, max: 1 }),
  },
  { requires: [Parameter] },
);
