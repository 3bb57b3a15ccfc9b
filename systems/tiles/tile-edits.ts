import { type TileChanges, TileLayer } from '../../components/tiles.ts';
import { cellAt, FORMAT_LIMITS, type TiledTileLayer } from '../../formats/maps.ts';
import { perWorld } from '../../src/extend.ts';
import { Drafts } from '../drafts/drafts.ts';
import { liveLayers } from './live-layers.ts';

interface Draft {
  readonly old: TileChanges;
  readonly original: TiledTileLayer;
  /** Column, row and cell, by `keyOf`. */
  readonly cells: Map<number, readonly number[]>;
}

/** Ascends by row, then by column. */
const keyOf = (column: number, row: number): number => row * 2 * FORMAT_LIMITS.cellCoordinate + column;

/** Writes cells to `TileLayer.changes`, at a cost that follows their number. */
export const tileEdits = perWorld((world) => {
  const drafts = new Drafts(world.store(TileLayer).changes, finish);
  const liveLayer = liveLayers(world);
  let count = 0;
  return {
    /** If so, the live layer is right for every cell but those of `cellAt`, and need not catch up. */
    isPending: (id: number): boolean => drafts.of(id) !== undefined,
    cellAt(id: number, column: number, row: number): number | undefined {
      const entry = drafts.of(id)?.cells.get(keyOf(column, row));
      return entry?.[0] === column ? entry[2] : undefined;
    },
    set(id: number, column: number, row: number, cell: number): void {
      const { changes: old, original } = liveLayer(id, !drafts.of(id));
      const draft = drafts.of(id) ?? { old, original: original as TiledTileLayer, cells: new Map() };
      draft.cells.set(keyOf(column, row), [column, row, cell]);
      drafts.keep(id, draft, ++count > 64);
    },
  };
});

/** Copies the patches of 32 × 32 cells that changed. The same tiles give the same value, in whatever order they were set. */
function finish({ old, original, cells }: Draft): TileChanges {
  const touched = new Map<string, (readonly number[])[]>();
  for (const [, entry] of [...cells].sort(([a], [b]) => a - b)) {
    const key = `${entry[0] >> 5},${entry[1] >> 5}`;
    if (!touched.has(key)) touched.set(key, []);
    touched.get(key)!.push(entry);
  }
  const patches = { ...old };
  for (const [key, entries] of touched) {
    const before = old[key] ?? [];
    const after: number[] = [];
    let at = 0;
    for (const [column, row, cell] of entries) {
      for (; at < before.length && (before[at + 1] - row || before[at] - column) < 0; at += 3) {
        after.push(before[at], before[at + 1], before[at + 2]);
      }
      if (before[at] === column && before[at + 1] === row) at += 3;
      if (cell !== cellAt(original, column, row)) after.push(column, row, cell);
    }
    patches[key] = Object.freeze(after.concat(before.slice(at)));
  }
  const kept = Object.entries(patches).filter(([, patch]) => patch.length > 0);
  return Object.freeze(Object.fromEntries(kept.sort(([a], [b]) => (a < b ? -1 : 1))));
}
