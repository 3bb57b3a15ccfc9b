import { parallel, perform, repeat, sequence, wait, waitWhile, type Task } from 'able-ecs';
import { Ring, SetIntensity, Stop } from './commands.ts';
import { Ringing } from './components.ts';

function flash(on: number, off: number): Task {
  return sequence(
    perform(SetIntensity, { intensity: 1 }),
    wait(on),
    perform(SetIntensity, { intensity: 0 }),
    wait(off),
  );
}

const ring = sequence(perform(Ring, { seconds: 2 }), waitWhile(Ringing));

/** Any device can be given any of these. It passes over the commands that it does not understand. */
export const ROUTINES: ReadonlyMap<string, Task> = new Map([
  ['Blink', repeat(flash(0.4, 0.4), 3)],
  ['Ring', ring],
  ['Alarm', parallel(ring, repeat(flash(0.25, 0.25), 4))],
  ['Rest', wait(2)],
  ['Shut down', sequence(flash(0.3, 0.7), perform(Stop))],
  ['Lighthouse', repeat(flash(1.2, 1.8))],
]);

const NAMES: ReadonlyMap<string, string> = new Map([...ROUTINES].map(([name, task]) => [JSON.stringify(task), name]));

/** Goes by content, as a loaded task is a copy. */
export function nameOf(task: Task): string {
  return NAMES.get(JSON.stringify(task)) ?? 'Task';
}
