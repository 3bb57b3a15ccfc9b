import { TaskProgress, Tasks } from '../../components/tasks.ts';
import { vouch } from '../../src/ecs/entities/proof.ts';
import { hasBit } from '../../src/ecs/memory/bits.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import { activeBits } from '../../src/ecs/queries/active-bits.ts';
import { defineSystem } from '../../src/ecs/schedule/system.ts';
import { mailboxOf } from '../../src/operations/commands/mailbox.ts';
import { undoAsWhole } from '../../src/operations/commands/wholes.ts';
import { LANES } from '../../components/tasks.ts';
import { programsOf } from './programs.ts';
import { Runner } from './runner.ts';

/** Works through each entity's tasks. Time that one leaves over goes to the next. */
export const runTasks = defineSystem('runTasks', (world) => {
  const parts = partsOf(world);
  const mailbox = mailboxOf(parts);
  const programs = programsOf(world);
  const workers = world.query(Tasks);
  const active = activeBits(world, Tasks);
  const { list, current, started } = world.store(Tasks);
  const progress = vouch<Record<string, never>>(world.store(TaskProgress));
  const lanes = (name: string): never[] => Array.from({ length: LANES }, (_, lane) => progress[`${name}${lane}`]);
  const columns = { active, started, places: lanes('place'), clocks: lanes('clock'), counters: lanes('counter') };
  const runner = new Runner(columns, parts.stores);
  undoAsWhole(parts, Tasks);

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
    // What tasks do is simulation, and no edit to undo.
    const { record } = mailbox;
    mailbox.record = null;
    try {
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        if (list[id].length === 0 || !hasBit(active, id)) continue;
        runner.left[0] = dt;
        work(id);
      }
    } finally {
      mailbox.record ??= record;
    }
  };
});
