import { AbleError } from '../../checks/errors.ts';
import { bitsOf, clearBit, hasBit } from '../../ecs/memory/bits.ts';
import type { Parts } from '../../ecs/parts.ts';
import { UNRECORDED } from '../../ecs/schedule/last-step.ts';
import type { CellArray } from '../../ecs/stores/cells.ts';
import { Copies } from '../snapshot.ts';
import type { Saved } from './saved.ts';

/** The least capacity that can hold the save: ids are kept, so it is the highest one that matters. */
export function neededCapacity({ alive, pools, sections }: Saved): number {
  const sets = [alive, ...pools.values(), ...sections.map(({ marked }) => marked)];
  return sets.reduce((highest, ids) => Math.max(highest, ids.at(-1) ?? 1), 1);
}

export function checkCapacity({ entities: { capacity } }: Parts, saved: Saved): void {
  const needed = neededCapacity(saved);
  if (needed <= capacity) return;
  const message = `Cannot load the save: it uses ids up to ${needed}, and this world's capacity is ${capacity}. Raise capacity in createWorld.`;
  throw new AbleError('CAPACITY_FULL', message);
}

/** A snapshot of the saved entities, pools and parents, with no components. It makes room for them in the world. */
export function snapshotOfEntities(parts: Parts, saved: Saved): Copies {
  const { entities, plans, hierarchy } = parts;
  const { capacity } = entities;
  const generations = saved.generations.subarray(0, capacity + 1);
  const highest = generations.length - 1;
  entities.reach(highest);
  const { wordCount } = entities;

  const copies = new Copies(parts);
  const alive = bitsOf(saved.alive, wordCount);
  const enabled = bitsOf(saved.disabled, wordCount).map((word, index) => alive[index] & ~word);
  const free = alive.map((word) => ~word);
  clearBit(free, 0);

  const homeOf = new Uint16Array(saved.pools.size > 0 ? highest + 1 : 0);
  for (const [name, ids] of saved.pools) {
    // A prefab that has lost its pool would never use these ids again.
    const plan = plans.byName.get(name);
    if (plan?.pool === null) continue;
    const pool = plans.pool(name);
    for (const id of ids) {
      homeOf[id] = pool.home;
      clearBit(free, id);
    }
    const unused = ids.filter((id) => !hasBit(alive, id));
    // The first release did not note which pools had found too few ids. In a world that was full, any may have.
    const mayBeShort = saved.lastStep === UNRECORDED && highest === capacity;
    const size = saved.shortPools.get(name) ?? Math.max(ids.length, (mayBeShort && plan?.prefab.pool) || 0);
    copies.counts.set(pool, size);
    give(copies, pool.free.words, bitsOf(unused, wordCount));
  }

  give(copies, parts.random.state, saved.random);
  give(copies, entities.generations, generations);
  give(copies, entities.alive, alive);
  give(copies, entities.enabled.words, enabled);
  give(copies, entities.homes[0].words, free);
  give(copies, entities.homeOf, homeOf);
  give(copies, hierarchy.parents, saved.parents);
  copies.counts.set(hierarchy, saved.children.length);
  return copies;
}

/** Says what a restore is to write to a live array. */
export function give(copies: Copies, array: CellArray, data: CellArray): void {
  copies.arrays.set(array, { start: 0, source: array, data });
}
