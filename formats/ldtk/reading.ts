import type { Fields } from '../files/fields.ts';
import { spend, type Loading } from '../tiled/loading.ts';
import type { TiledGroup } from '../tiled/types.ts';
import { noProperties } from '../tiled/properties.ts';
import type { Sheets } from './sheets.ts';

/** What the levels of one project share while it is being read. The limits of a map hold for all of them together. */
export interface Project {
  readonly root: Fields;
  readonly loading: Loading;
  readonly sheets: Sheets;
  readonly layerDefs: ReadonlyMap<unknown, Fields>;
  readonly entityDefs: ReadonlyMap<unknown, Fields>;
  /** The name of each level's map, by its `iid` and by its `uid`. */
  readonly mapNames: ReadonlyMap<unknown, string>;
}

/** The definitions of one kind. */
export function byUid(root: Fields, key: string, noun: string): Map<unknown, Fields> {
  return new Map(
    root
      .child('defs')
      .list(key, noun)
      .map((def) => [def.get('uid'), def]),
  );
}

/** Pixels beyond this are no longer whole in a position. */
const FAR = 2 ** 31;

/** A number of pixels, or a share. */
export function measure(fields: Fields, key: string, fallback?: number): number {
  const value = fields.number(key, fallback);
  if (Math.abs(value) > FAR) throw fields.wrong(key, `a number from ${-FAR} to ${FAR}`);
  return value;
}

/** A fraction from 0 to 1, which is 1 if absent. */
export function opacityOf(fields: Fields, key: string): number {
  return Math.min(fields.number(key, 1, 0), 1);
}

/** An array of `count` measures. */
export function measures(fields: Fields, key: string, count: number, fallback?: number[]): number[] {
  const list: unknown = fields.get(key) ?? fallback;
  const isMeasure = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) <= FAR;
  if (Array.isArray(list) && list.length === count && list.every(isMeasure)) return list;
  throw fields.wrong(key, `an array of ${count} numbers`);
}

/** An array whose items are yet to be checked. An absent one reads as empty. */
export function itemsOf(fields: Fields, key: string): readonly unknown[] {
  const items = fields.get(key) ?? [];
  if (!Array.isArray(items)) throw fields.wrong(key, 'an array');
  return items;
}

/** True for each name. */
export function flagsOf(names: readonly unknown[]): TiledGroup['properties'] {
  const properties = noProperties();
  for (const name of names) {
    if (typeof name === 'string' && name !== '') properties[name] = { type: 'bool', customType: '', value: true };
  }
  return properties;
}

/** A placed tile takes the memory of some 32 cells. */
export function spendOnStamps({ loading }: Project, count: number): void {
  spend(loading, 'cells', count * 32);
}
