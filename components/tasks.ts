import type { FieldValues } from '../src/extend.ts';
import { data, defineComponent, f64, i32, type NumberField } from '../src/index.ts';

/** Something for one entity to do. It is plain data, which names its commands, so that JSON can hold it. */
export type Task =
  | { readonly type: 'sequence' | 'parallel'; readonly tasks: readonly Task[] }
  | { readonly type: 'repeat'; readonly task: Task; readonly times: number | null }
  | { readonly type: 'wait'; readonly seconds: number }
  | { readonly type: 'waitWhile'; readonly component: string }
  | { readonly type: 'perform'; readonly command: string; readonly values: FieldValues }
  | { readonly type: 'performFor'; readonly seconds: number; readonly command: string; readonly values: FieldValues };

/** An entity has this many lanes, one for each branch under way, and as many counters for repeats. */
export const LANES = 8;

function perLane<Name extends string, F extends NumberField>(name: Name, field: F): Record<`${Name}${number}`, F> {
  const entries = Array.from({ length: LANES }, (_, lane) => [`${name}${lane}`, field]);
  return Object.fromEntries(entries) as Record<`${Name}${number}`, F>;
}

/** How far each branch of the current task has come. Only the engine reads it. */
export const TaskProgress = defineComponent('TaskProgress', {
  ...perLane('place', i32({ min: 0 })),
  ...perLane('clock', f64({ min: 0 })),
  ...perLane('counter', i32({ min: 0 })),
});

/** What the entity has to do, in order. Disable it to pause. `queueTasks` and `replaceTasks` change it. */
export const Tasks = defineComponent(
  'Tasks',
  {
    /** Emptied when the last has ended. */
    list: data<readonly Task[]>({ default: [] }),
    /** The index of the task under way. */
    current: i32({ min: 0 }),
    /** Not 0 once that task has begun. */
    started: i32(),
  },
  { requires: [TaskProgress] },
);
