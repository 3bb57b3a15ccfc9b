import { bool, choice, defineComponent, defineEvent, defineResource, entity, f64, i32, text } from '../src/index.ts';

const CURVES = ['quad', 'cubic', 'quart', 'sine', 'expo', 'circ', 'back', 'elastic', 'bounce'] as const;
const ENDS = ['In', 'Out', 'InOut'] as const;

/** The pace of a tween. `In` applies the curve at the start, `Out` at the end, and `InOut` at both. */
export type Easing = 'linear' | `${(typeof CURVES)[number]}${(typeof ENDS)[number]}`;

/** Saves hold an index into this list, so it may only grow at its end. */
export const EASINGS: readonly Easing[] = [
  'linear',
  ...CURVES.flatMap((curve) => ENDS.map((end) => `${curve}${end}` as const)),
];

/** Changes one number of another entity, or of a resource, over time. `tween` makes these. */
export const Tween = defineComponent('Tween', {
  target: entity(),
  /** The name of the target's component, or of the resource. */
  owner: text(),
  isResource: bool(),
  field: text(),
  /** Read from the field when the delay is over. */
  from: f64(),
  to: f64(),
  /** The length of one pass. */
  seconds: f64({ default: 1, min: 0 }),
  /** Seconds since it began: negative during the delay. */
  elapsed: f64(),
  easing: choice(EASINGS),
  /** How many more times it plays after the first, or -1 for ever. */
  repeat: i32({ min: -1 }),
  /** Each play goes there and back. */
  yoyo: bool(),
  /** Ignores `Time.scale`. */
  realTime: bool(),
  /** Passed on in `TweenEnded`. */
  name: text(),
  /** A tween is replaced when a later one starts on the same field. */
  state: choice(['waiting', 'running', 'replaced']),
  /** Of two that start in one step, the one with the higher serial was made later. */
  serial: f64(),
});

/** Counts the tweens that were made. */
export const TweenCount = defineResource('TweenCount', { made: f64() });

/** A tween reached its end. `entity` is its target. */
export const TweenEnded = defineEvent(
  'TweenEnded',
  { entity: entity(), name: text() },
  { capacity: (entities) => 2 * entities },
);
