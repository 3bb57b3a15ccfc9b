import { Collider, Contacts } from '../../components/physics.ts';
import { entitiesOf, hasBit, rowsOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { BoxIndex } from './box-index.ts';
import { Meeting } from './meeting.ts';
import { terrainOf } from './terrain-slot.ts';
import { workspaceOf } from './workspace.ts';

/** Finds every pair of colliders that touched during the step, and tells the new contacts from the lasting ones. */
export const findContacts = defineSystem('findContacts', (world) => {
  const colliders = world.query(Collider);
  const { layer, mask, reports } = world.store(Collider);
  const { generations, rows } = entitiesOf(world);
  const { shapes, touches, afterContacts } = workspaceOf(world);
  const slot = terrainOf(world);
  const index = new BoxIndex(rows);
  const meeting = new Meeting(shapes);
  const table = rowsOf(world, Contacts);
  const [low, high] = [table.targetsOf('low'), table.targetsOf('high')];
  const { isNew, time, normalX, normalY } = table.columns;
  const oldLows = new Int32Array(table.capacity);
  const oldHighs = new Int32Array(table.capacity);

  function meet(a: number, b: number): void {
    if (meeting.test(a, b)) touches.add(a, b, meeting.sweep);
  }

  function findTouches(): void {
    const { ids, count } = colliders;
    index.clear();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      shapes.bound(id, index);
      if (!hasBit(slot.owners, id)) index.add(id, layer[id], mask[id] & reports[id]);
    }
    index.build();
    index.forEachPair(meet, rows, shapes.data);
  }

  /** Copies the last step's contacts, but not those of an entity that is gone: its id may name another by now. */
  function keepOld(): number {
    let count = 0;
    for (let row = 0; row < table.count; row++) {
      oldLows[count] = low.target(row);
      oldHighs[count] = high.target(row);
      if (oldLows[count] !== 0 && oldHighs[count] !== 0) count++;
    }
    return count;
  }

  function record(oldCount: number): void {
    const { lows, highs, details, count } = touches;
    const order = touches.sort();
    let row = -1;
    for (let i = 0, old = 0; i < count; i++) {
      const touch = order[i];
      const a = lows[touch];
      const b = highs[touch];
      if (row >= 0 && low.targets[row] === a && high.targets[row] === b) continue;
      while (old < oldCount && (oldLows[old] < a || (oldLows[old] === a && oldHighs[old] < b))) old++;
      row++;
      low.targets[row] = a;
      low.generations[row] = generations[a];
      high.targets[row] = b;
      high.generations[row] = generations[b];
      isNew[row] = old < oldCount && oldLows[old] === a && oldHighs[old] === b ? 0 : 1;
      time[row] = details[touch * 3];
      normalX[row] = details[touch * 3 + 1];
      normalY[row] = details[touch * 3 + 2];
    }
    table.count = row + 1;
  }

  return () => {
    findTouches();
    record(keepOld());
    for (let i = 0; i < afterContacts.length; i++) afterContacts[i]();
  };
});
