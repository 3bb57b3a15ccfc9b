import { visibleBounds } from '../../src/draw/coordinates.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawOrder } from '../../src/draw/draw-order.ts';
import type { Pass } from '../../src/draw/passes.ts';
import { expandRuns } from '../../src/draw/sprite-run.ts';
import type { Bounds } from '../../src/maths/plane.ts';
import { readItem, readItems, type DrawnItem } from './read-items.ts';

/** One pass of a frame as a plain object. */
export interface DrawnPass extends Omit<Pass, 'list'> {
  /** The part of the world that it shows. */
  readonly bounds: Bounds;
  /** Back to front, with those of the passes within it. */
  readonly items: DrawnItem[];
}

/** A frame's passes in the order in which they begin, and the items of them all. */
export function readPasses(screen: DrawList): { passes: DrawnPass[]; items: DrawnItem[] } {
  if (!screen.passes) return { passes: [], items: readItems(screen) };
  const passes: DrawnPass[] = [];
  const items: DrawnItem[] = [];
  const opened = [items];
  screen.passes.paint(screen, {
    sort(list) {
      expandRuns(list);
      return new DrawOrder().sort(list);
    },
    open({ list, camera, image, isApart, background, blend, filter }) {
      const pass = { camera, image, isApart, background, blend, filter, bounds: visibleBounds(list.view), items: [] };
      passes.push(pass);
      opened.push(pass.items);
    },
    items(list, order, start, end) {
      for (const item of order.subarray(start, end)) {
        const drawn = readItem(list, item);
        for (const holder of opened) holder.push(drawn);
      }
    },
    close: () => opened.pop(),
  });
  return { passes, items };
}
