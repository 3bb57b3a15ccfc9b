import { Collider, Contacts } from '../../components/physics.ts';
import { entitiesOf, hasBit, rowsOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { BoxIndex } from './box-index.ts';
import { grown } from './grown.ts';
import { type Ids, NearPairs } from './near-pairs.ts';
import { PairJudge } from './pair-judge.ts';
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
  const near = new NearPairs(shapes, { layer, mask, reports }, new PairJudge(shapes, touches, leads).judge);
  const table = rowsOf(world, Contacts);
  const [low, high] = [table.targetsOf('low'), table.targetsOf('high')];
  const { isNew, time, normalX, normalY } = table.columns;
  /** The colliders that have a shape of their own. */
  let shaped = new Int32Array(0);
  let shapedCount = 0;
  let isIndexed = false;
  let oldPairs = new Int32Array(0);

  function listShaped(ids: Ids, count: number): void {
    if (count > shaped.length) shaped = grown(shaped, count);
    const list = shaped;
    const { owners } = slot;
    let length = 0;
    for (let i = 0; i < count; i++) if (!hasBit(owners, ids[i])) list[length++] = ids[i];
    shapedCount = length;
  }

  /** Replays hold ties to the order in which an index of every collider gives a pair. Few steps have one. */
  function leads(a: number, b: number): boolean {
    if (!isIndexed) index.clear();
    for (let i = 0; i < shapedCount && !isIndexed; i++) {
      const id = shaped[i];
      shapes.bound(id, index);
      index.add(id, layer[id], mask[id] & reports[id]);
    }
    isIndexed = true;
    return index.leads(a, b);
  }

  /** Copies the last step's contacts, but not those of an entity that is gone: its id may name another by now. */
  function keepOld(): number {
    const { count } = table;
    if (count * 2 > oldPairs.length) oldPairs = grown(oldPairs, count * 2);
    const old = oldPairs;
    let length = 0;
    for (let row = 0; row < count; row++) {
      const a = (old[length] = low.target(row));
      const b = (old[length + 1] = high.target(row));
      if (a !== 0 && b !== 0) length += 2;
    }
    return length;
  }

  function record(old: Int32Array, oldLength: number): void {
    const { pairs, details, count } = touches;
    const { targets: lows, generations: lowGenerations } = low;
    const { targets: highs, generations: highGenerations } = high;
    const order = touches.sort();
    let row = 0;
    for (let i = 0, at = 0, lastA = 0, lastB = 0; i < count; i++) {
      const touch = order[i];
      const a = pairs[touch * 2];
      const b = pairs[touch * 2 + 1];
      if (((a ^ lastA) | (b ^ lastB)) === 0) continue;
      while (at < oldLength && 2 * (a - old[at]) + +(b > old[at + 1]) > 0) at += 2;
      const lasts = +(at < oldLength && ((old[at] ^ a) | (old[at + 1] ^ b)) === 0);
      at += lasts << 1;
      lows[row] = lastA = a;
      lowGenerations[row] = generations[a];
      highs[row] = lastB = b;
      highGenerations[row] = generations[b];
      isNew[row] = 1 - lasts;
      time[row] = details[touch * 3];
      normalX[row] = details[touch * 3 + 1];
      normalY[row++] = details[touch * 3 + 2];
    }
    table.count = row;
  }

  return () => {
    isIndexed = false;
    listShaped(colliders.ids, colliders.count);
    near.find(shaped, shapedCount);
    const oldLength = keepOld();
    record(oldPairs, oldLength);
    for (let i = 0; i < afterContacts.length; i++) afterContacts[i]();
  };
});
