import { data } from '../src/fields/data.ts';
import { f64, i32, type NumberField } from '../src/fields/numbers.ts';
import { LANES } from '../src/sequences/compile.ts';
import type { Task } from '../src/sequences/task.ts';
import { defineComponent } from '../src/stores/component.ts';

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
