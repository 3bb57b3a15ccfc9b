import { ID_SPAN } from '../../ecs/entities/entities.ts';
import { forEachBit, hasBit } from '../../ecs/memory/bits.ts';
import type { Parts } from '../../ecs/parts.ts';
import { type Cells, EntityCells } from '../../ecs/stores/cells.ts';
import type { Store } from '../../ecs/stores/store.ts';
import { living } from '../../state/sections.ts';
import { type Changes, type Fact, note, RESOURCES } from './changes.ts';
import { type AllPairs, notePairs, rememberPairs } from './pair-facts.ts';
import { type Whole, wholesOf } from './wholes.ts';

interface StoreCopy {
  readonly members: Int32Array;
  readonly disabled: Int32Array;
  readonly values: readonly ArrayLike<unknown>[];
}

/** Entities, components and resources as they were at one moment. */
export interface Moment {
  readonly handles: Float64Array;
  readonly enabled: Int32Array;
  readonly parents: Int32Array;
  readonly stores: ReadonlyMap<Store, StoreCopy>;
  readonly pairs: AllPairs;
  readonly resources: ReadonlyMap<Cells, unknown>;
}

function resourceCells({ tables }: Parts): Cells[] {
  return [...tables.resourcesByName.values()].flatMap(({ cells }) => cells);
}

/** The handle for each id, or 0. */
function handlesOf({ entities }: Parts): Float64Array {
  const handles = new Float64Array(entities.wordCount * 32);
  forEachBit(entities.alive, entities.wordCount, (id) => (handles[id] = entities.handle(id)));
  return handles;
}

/** A target that is gone reads as null, but must be told from none: it may return, and the field with it. */
function targetOf(cells: EntityCells, row: number): unknown {
  return cells.read(row) ?? (cells.targets[row] === 0 ? null : `gone ${cells.targets[row]} ${cells.generations[row]}`);
}

/** A column in the form that facts have: as stored, but with a handle for a target. */
function valuesOf(cells: Cells, members: Int32Array, words: number): ArrayLike<unknown> {
  if (!(cells instanceof EntityCells)) return cells.data;
  const targets: unknown[] = [];
  forEachBit(members, words, (id) => (targets[id] = targetOf(cells, id)));
  return targets;
}

function resourceValue(cells: Cells): unknown {
  return cells instanceof EntityCells ? targetOf(cells, 0) : cells.data[0];
}

export function remember(parts: Parts): Moment {
  const words = parts.entities.wordCount;
  const stores = new Map<Store, StoreCopy>();
  for (const store of parts.stores.list) {
    const members = living(parts, store.members);
    const used = members.findLastIndex((word) => word !== 0) + 1;
    const values = store.cells.map((cells) =>
      cells instanceof EntityCells ? valuesOf(cells, members, used) : cells.data.slice(0, used * 32),
    );
    stores.set(store, { members, disabled: store.disabled.slice(0, words), values });
  }
  return {
    handles: handlesOf(parts),
    enabled: parts.entities.enabled.words.slice(0, words),
    parents: parts.hierarchy.parents.slice(0, words * 32),
    stores,
    pairs: rememberPairs(parts),
    resources: new Map(resourceCells(parts).map((cells) => [cells, resourceValue(cells)])),
  };
}

function stateOf({ stores }: Whole, id: number, read: (store: Store) => StoreCopy | undefined): unknown {
  const state: unknown[] = [];
  for (const store of stores) {
    const copy = read(store);
    if (!copy || !hasBit(copy.members, id)) return undefined;
    state.push(copy.values.length === 0 ? !hasBit(copy.disabled, id) : copy.values.map((column) => column[id]));
  }
  return state;
}

/** Adds each whole of which a part has changed. */
function noteWholes(parts: Parts, then: Moment, changes: Changes): void {
  const live = ({ members, disabled, cells }: Store): StoreCopy => ({
    members,
    disabled,
    values: cells.map(({ data }) => data),
  });
  for (const whole of wholesOf(parts).values()) {
    const members = whole.stores.flatMap((store): Fact[] => (store.cells.length === 0 ? [store] : [...store.cells]));
    for (const [owner, facts] of changes) {
      if (!members.some((fact) => facts.has(fact))) continue;
      const id = owner & (ID_SPAN - 1);
      const before = then.handles[id] === owner ? stateOf(whole, id, (store) => then.stores.get(store)) : undefined;
      note(changes, owner, whole, before, parts.entities.find(owner) === 0 ? undefined : stateOf(whole, id, live));
    }
  }
}

/** Everything that differs from a remembered moment, however it was changed. */
export function changesSince(parts: Parts, then: Moment): Changes {
  const { entities, hierarchy } = parts;
  const words = entities.wordCount;
  const handles = handlesOf(parts);
  const changes: Changes = new Map();

  /** An id that was freed and taken again names two entities. */
  const compare = (id: number, fact: Fact, before: unknown, after: unknown): void => {
    if (then.handles[id] === handles[id]) {
      if (before !== after) note(changes, handles[id], fact, before, after);
      return;
    }
    note(changes, then.handles[id], fact, before, undefined);
    note(changes, handles[id], fact, undefined, after);
  };

  for (let id = 1; id < handles.length; id++) {
    const [was, is] = [then.handles[id] > 0, handles[id] > 0];
    if (!was && !is) continue;
    compare(
      id,
      'life',
      was ? hasBit(then.enabled, id) : undefined,
      is ? hasBit(entities.enabled.words, id) : undefined,
    );
    const parentBefore = was ? then.handles[then.parents[id]] || null : undefined;
    compare(id, 'parent', parentBefore, is ? handles[hierarchy.parents[id]] || null : undefined);
  }

  for (const store of parts.stores.list) {
    const copy = then.stores.get(store);
    const members = living(parts, store.members);
    const values = store.cells.map((cells) => valuesOf(cells, members, words));
    const either = members.map((word, index) => word | (copy?.members[index] ?? 0));
    forEachBit(either, words, (id) => {
      const had = copy && hasBit(copy.members, id) ? copy : undefined;
      const has = hasBit(members, id);
      compare(id, store, had && !hasBit(had.disabled, id), has ? !hasBit(store.disabled, id) : undefined);
      for (let field = 0; field < values.length; field++) {
        compare(id, store.cells[field], had?.values[field][id], has ? values[field][id] : undefined);
      }
    });
  }

  noteWholes(parts, then, changes);
  notePairs(parts, then.pairs, changes);

  for (const cells of resourceCells(parts)) {
    const { codec } = cells;
    const initial = codec.type === 'f32' ? Math.fround(Number(codec.default)) : codec.encode(codec.default);
    note(
      changes,
      RESOURCES,
      cells,
      then.resources.has(cells) ? then.resources.get(cells) : initial,
      resourceValue(cells),
    );
  }
  return changes;
}
