import { Collider, Contacts } from '../../components/physics.ts';
import { entitiesOf, hasBit, rowsOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { BoxIndex } from './box-index.ts';
import { grown } from './grown.ts';
import { NearPairs } from './near-pairs.ts';
import { PairJudge } from './pair-judge.ts';
import { terrainOf } from './terrain-slot.ts';
import { workspaceOf } from './workspace.ts';

/** Finds every pair of colliders that touched during the step, and tells the new contacts from the lasting ones. */
export const findContacts = defineSystem('findContacts', (world) => {
  const colliders = world.query(Collider);
  const { layer, mask, reports } = world.store(Collider);
  const { alive, generations, rows } = entitiesOf(world);
  const workspace = workspaceOf(world);
  const { shapes, touches, afterContacts } = workspace;
  const slot = terrainOf(world);
  const index = new BoxIndex(rows);
  const { judge } = new PairJudge(shapes, touches, leads);
  const near = new NearPairs(colliders, shapes, { layer, mask, reports }, judge);
  const table = rowsOf(world, Contacts);
  const [low, high] = [table.targetsOf('low'), table.targetsOf('high')];
  const { isNew, time, normalX, normalY } = table.columns;
  let isIndexed = false;
  /** By touch in sorted order: 1 if its pair touched in the step before. */
  let lasting = new Int32Array(0);

  /** Replays hold ties to the order in which an index of every collider gives a pair. Few steps have one. */
  function leads(a: number, b: number): boolean {
    if (!isIndexed) {
      const { ids, count } = colliders;
      index.clear();
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        shapes.bound(id, index);
        if (!hasBit(slot.owners, id)) index.add(id, layer[id], mask[id] & reports[id]);
      }
      isIndexed = true;
    }
    return index.leads(a, b);
  }

  /** Walks along the last step's contacts. Those of an entity that is gone do not count: its id may name another. */
  function findLasting(order: Int32Array, lasts: Int32Array): void {
    const { pairs, count } = touches;
    const { targets: lows, generations: lowGenerations } = low;
    const { targets: highs, generations: highGenerations } = high;
    const rowCount = table.count;
    let i = 0;
    for (let row = 0; i < count && row < rowCount;) {
      const a = pairs[order[i] << 1];
      const b = pairs[(order[i] << 1) + 1];
      const ahead = a - lows[row] || b - highs[row];
      if (ahead > 0) row++;
      else if (ahead < 0) lasts[i++] = 0;
      else {
        const isSame = lowGenerations[row] === generations[a] && highGenerations[row] === generations[b];
        lasts[i++] = +(isSame && hasBit(alive, a) && hasBit(alive, b));
        row++;
      }
    }
    while (i < count) lasts[i++] = 0;
  }

  function record(order: Int32Array, lasts: Int32Array): void {
    const { pairs, details, count } = touches;
    const { targets: lows, generations: lowGenerations } = low;
    const { targets: highs, generations: highGenerations } = high;
    let row = 0;
    for (let i = 0, lastA = 0, lastB = 0; i < count; i++) {
      const touch = order[i];
      const a = pairs[touch << 1];
      const b = pairs[(touch << 1) + 1];
      if (((a ^ lastA) | (b ^ lastB)) === 0) continue;
      lows[row] = lastA = a;
      lowGenerations[row] = generations[a];
      highs[row] = lastB = b;
      highGenerations[row] = generations[b];
      isNew[row] = lasts[i] ^ 1;
      time[row] = details[touch * 3];
      normalX[row] = details[touch * 3 + 1];
      normalY[row++] = details[touch * 3 + 2];
    }
    table.count = row;
  }

  return () => {
    isIndexed = false;
    if (workspace.crowd === null) near.find(slot.owners);
    else workspace.crowd(judge);
    if (touches.count > lasting.length) lasting = grown(lasting, touches.count);
    const order = touches.sort();
    findLasting(order, lasting);
    record(order, lasting);
    for (let i = 0; i < afterContacts.length; i++) afterContacts[i]();
  };
});
