import { hasBit } from '../../ecs/memory/bits.ts';
import type { Parts } from '../../ecs/parts.ts';
import type { Pairs } from '../../ecs/relations/pairs.ts';
import { EntityCells } from '../../ecs/stores/cells.ts';
import { type Changes, note } from './changes.ts';

/** The pairs of one entity in one relation: by the handle of each target, its values in the form that facts have. */
export type HeldPairs = ReadonlyMap<number, readonly unknown[]>;

/** By relation, and then by the handle of each source. */
export type AllPairs = ReadonlyMap<Pairs, ReadonlyMap<number, HeldPairs>>;

const NONE: HeldPairs = /* @__PURE__ */ new Map();

export function rememberPairs({ entities, structure }: Parts): AllPairs {
  return new Map(
    structure.relations?.list.map((pairs) => {
      const { sources, targets, rows } = pairs.table;
      const bySource = new Map<number, Map<number, unknown[]>>();
      for (const slot of pairs.table.sorted()) {
        const owner = entities.handle(sources.ids[slot]);
        const values = rows.cells.map((cells) => (cells instanceof EntityCells ? cells.read(slot) : cells.data[slot]));
        bySource.set(owner, (bySource.get(owner) ?? new Map()).set(entities.handle(targets.ids[slot]), values));
      }
      return [pairs, bySource];
    }),
  );
}

function isSame(one: HeldPairs, other: HeldPairs): boolean {
  const isShared = ([target, values]: [number, readonly unknown[]]): boolean =>
    other.get(target)?.every((value, field) => Object.is(value, values[field])) ?? false;
  return one.size === other.size && [...one].every(isShared);
}

export function notePairs(parts: Parts, then: AllPairs, changes: Changes): void {
  for (const [pairs, now] of rememberPairs(parts)) {
    const before = then.get(pairs);
    for (const owner of new Set([...(before?.keys() ?? []), ...now.keys()])) {
      const [was = NONE, is = NONE] = [before?.get(owner), now.get(owner)];
      if (!isSame(was, is)) note(changes, owner, pairs, was, is);
    }
  }
}

/** Takes an entity's pairs from one side of a change to the other. What the change did not touch stays as it is. */
export function restorePairs(
  pairs: Pairs,
  id: number,
  [from, to]: readonly HeldPairs[],
  find: (recorded: unknown) => number,
): void {
  const { table, store, parts } = pairs;
  for (const [target, values] of to) {
    const old = from.get(target);
    if (find(target) === 0) continue;
    const slot = old ? table.find(id, find(target)) : pairs.link(id, find(target));
    if (slot === 0) continue;
    if (!hasBit(store.members, id)) parts.structure.join(store, id);
    for (const [field, cells] of table.rows.cells.entries()) {
      if (old && Object.is(old[field], values[field])) continue;
      if (cells instanceof EntityCells) cells.write(slot, find(values[field]));
      else cells.data[slot] = values[field];
    }
  }
  for (const target of from.keys()) {
    const slot = to.has(target) ? 0 : table.find(id, find(target));
    if (slot !== 0) pairs.unlink(slot, false);
  }
}
