import { LANES, type Task, TaskProgress, Tasks } from '../../components/tasks.ts';
import { hasBit, lateNames, membersOf, onStep, undoAsWhole } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { programsOf } from './programs.ts';
import { Runner } from './runner.ts';

/** Whether a task performs a command that passes the test, which is given every one. */
function performs(task: Task, test: (command: string) => boolean): boolean {
  if ('tasks' in task) return task.tasks.filter((part) => performs(part, test)).length > 0;
  return 'task' in task ? performs(task.task, test) : 'command' in task && test(task.command);
}

/** Works through each entity's tasks. Time that one leaves over goes to the next. */
export const runTasks = defineSystem('runTasks', (world) => {
  const programs = programsOf(world);
  const workers = world.query(Tasks);
  const active = membersOf(world, Tasks).active;
  const { list, current, started } = world.store(Tasks);
  const progress: Readonly<Record<string, unknown>> = world.store(TaskProgress);
  const lanes = <T>(name: string): T[] => Array.from({ length: LANES }, (_, lane) => progress[`${name}${lane}`] as T);
  const [places, counters] = [lanes<Int32Array>('place'), lanes<Int32Array>('counter')];
  const columns = { active, started, places, counters, clocks: lanes<Float64Array>('clock') };
  const runner = new Runner(columns, world);
  undoAsWhole(world, Tasks);
  const late = lateNames(world, 'performed command', programs.commands);
  /** The loaded tasks whose commands have yet to come. */
  const waiting = new WeakSet<Task>();
  const isAwaited = (command: string): boolean => late.isAwaited(command);
  const check = (task: Task): unknown =>
    performs(task, (command) => late.mayCome(command)) ? waiting.add(task) : programs.of(task);
  onStep(world, 'loaded', (load) => {
    for (const id of load.holders(Tasks)) {
      if (load.survives('Tasks.list', () => list[id].slice(current[id]).map(check))) continue;
      world.set(id, Tasks, { list: [], current: 0, started: 0 });
    }
  });

  function work(id: number): void {
    runner.refill();
    while (current[id] < list[id].length) {
      const task = list[id][current[id]];
      if (waiting.has(task)) {
        if (performs(task, isAwaited)) return;
        waiting.delete(task);
      }
      if (!runner.advance(id, programs.of(task))) return;
      current[id]++;
      started[id] = 0;
    }
    list[id] = Tasks.fields.list.default;
    current[id] = 0;
  }

  return (dt) => {
    if (dt === 0) return;
    const { ids, count } = workers;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (list[id].length === 0 || !hasBit(active, id)) continue;
      runner.left[0] = dt;
      work(id);
    }
  };
});
