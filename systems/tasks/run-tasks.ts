import { LANES, TaskProgress, Tasks } from '../../components/tasks.ts';
import { hasBit, membersOf, onStep, undoAsWhole } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { programsOf } from './programs.ts';
import { Runner } from './runner.ts';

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
  onStep(world, 'loaded', (load) => {
    for (const id of load.holders(Tasks)) {
      if (load.survives('Tasks.list', () => list[id].slice(current[id]).map((task) => programs.of(task)))) continue;
      world.set(id, Tasks, { list: [], current: 0, started: 0 });
    }
  });

  function work(id: number): void {
    runner.refill();
    while (current[id] < list[id].length) {
      if (!runner.advance(id, programs.of(list[id][current[id]]))) return;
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
