import { refineField } from '../src/extend.ts';
import { bool, defineComponent, defineEvent, entity, f64, i32, text } from '../src/index.ts';

/** Rings after a while: `rang` is set for one step, and a `TimerRang` is sent. */
export const Timer = defineComponent('Timer', {
  seconds: f64({ default: 1, min: 0 }),
  /** How many more times it rings after the first, or -1 for ever. */
  repeat: i32({ min: -1 }),
  /** Passed on in the event. */
  name: text(),
  /** Ignores `Time.scale`. */
  realTime: bool(),
  /** Seconds since it began or last rang. */
  elapsed: f64(),
  /** How often it rang in this step. */
  rang: i32(),
  /** Set after the last ring. Clear it to start again. */
  finished: bool(),
  /** The repeats that it has used up, which a restart gives back. Negative once it has finished. */
  repeated: refineField(i32(), { later: true, memoOf: 'repeat' }),
});

/** A timer rang, `times` times if it is shorter than a step. */
export const TimerRang = defineEvent(
  'TimerRang',
  { entity: entity(), name: text(), times: i32() },
  { capacity: (entities) => 2 * entities },
);
