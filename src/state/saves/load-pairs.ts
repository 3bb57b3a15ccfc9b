import { hasBit, listOf } from '../../ecs/memory/bits.ts';
import type { Parts } from '../../ecs/parts.ts';
import type { Pairs } from '../../ecs/relations/pairs.ts';
import { PAIRS, SOURCE, TARGET } from '../../ecs/relations/sorted-rows.ts';
import type { CellArray } from '../../ecs/stores/cells.ts';
import { convert } from './convert.ts';
import { fillRows } from './fill-rows.ts';
import type { Losses } from './losses.ts';
import type { Saved, SavedSection } from './saved.ts';

export function holdsPairs({ kind, name }: SavedSection): boolean {
  return kind === 'table' && name.startsWith(PAIRS);
}

/**
 * Checks the saved pairs, and returns what puts them in place after the restore. The members of a relation are saved as
 * those of a component, so one that the world has not met is refused there.
 */
export function preparePairs({ stores, structure }: Parts, saved: Saved, losses: Losses): (() => void)[] {
  const sections = new Map(saved.sections.filter(holdsPairs).map((one) => [one.name.slice(PAIRS.length), one]));
  for (const name of sections.keys()) {
    if (stores.componentsByName.get(name)?.pairs !== null) continue;
    losses.accept(name, 'target', `${name} was a relation, and is a component now`, 'Give the component another name');
  }
  return (structure.relations?.list ?? []).map((pairs) => {
    const { store, relation, table } = pairs;
    const section = sections.get(relation.name);
    if (!section && saved.sections.some(({ kind, name }) => kind === 'component' && name === relation.name)) {
      losses.accept(relation.name, null, 'it was a component, and is a relation now', 'Give the relation another name');
    }
    const fill = section && prepare(pairs, section, saved, losses);
    return () => {
      fill?.();
      for (const id of listOf(store.members)) if (table.sources.sizes[id] === 0) structure.detach(store, id);
    };
  });
}

function prepare(pairs: Pairs, section: SavedSection, saved: Saved, losses: Losses): (() => void) | undefined {
  const { relation, store, table } = pairs;
  const [sources, targets] = [SOURCE, TARGET].map((end) => {
    const values = section.fields.find(({ name }) => name === end)?.values;
    return Int32Array.from(section.rows, (_, row) => Number(values?.[row]));
  });
  const isSound = (source: number, row: number): boolean =>
    hasBit(saved.living, source) && hasBit(saved.living, targets[row]) && source >= (sources[row - 1] ?? 0);
  if (!sources.every(isSound)) {
    losses.accept(relation.name, null, 'its pairs are damaged', 'Load another save');
    return undefined;
  }
  const isSurplus = (source: number, row: number): boolean => relation.exclusive && source === sources[row - 1];
  if (sources.some(isSurplus)) {
    losses.accept(relation.name, 'target', 'it is exclusive now, and an entity had several targets', 'Undo that');
  }
  const fields = section.fields.filter(({ name }) => name !== SOURCE && name !== TARGET);
  const converted = convert({ ...section, fields }, relation, saved, losses);
  if (converted === null) return undefined;
  return () => {
    const kept = section.rows.filter((row) => !isSurplus(sources[row], row) && hasBit(store.members, sources[row]));
    const slots = kept.map((row) => pairs.link(sources[row], targets[row]));
    const pick = ([name, values]: [string, CellArray]) =>
      [name, kept.length === sources.length ? values : Array.from(kept, (row) => values[row])] as const;
    fillRows(table.rows, slots, new Map([...converted].map(pick)), saved.generations);
  };
}
