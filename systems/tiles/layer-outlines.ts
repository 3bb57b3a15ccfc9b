import { perWorld } from '../../src/extend.ts';
import { layerShapes, type TileShape } from './layer-shapes.ts';
import { liveLayers } from './live-layers.ts';

/** A stretch of solid tiles. */
export interface TileOutline {
  /** The x and y of each corner, in pixels from the layer's position. */
  readonly ring: number[];
  readonly isOneWay: boolean;
}

/** Joins the boxes that continue each other, across for `axis` 0 and down for 1, so that fewer seams can catch a body. */
function joinBoxes(boxes: readonly TileOutline[], axis: number): TileOutline[] {
  const open = new Map<string, TileOutline>();
  return boxes.filter((box) => {
    const { ring, isOneWay } = box;
    const side = `${ring[1 - axis]} ${ring[5 - axis]} ${isOneWay} `;
    const earlier = isOneWay && axis === 1 ? undefined : open.get(side + ring[axis]);
    open.delete(side + ring[axis]);
    open.set(side + ring[4 + axis], earlier ?? box);
    if (earlier) earlier.ring[4 + axis] = earlier.ring[axis === 0 ? 2 : 7] = ring[4 + axis];
    return !earlier;
  });
}

function outlinesOf(shapes: readonly TileShape[]): TileOutline[] {
  const copies = (isBox: boolean): TileOutline[] =>
    shapes.filter((shape) => shape.isBox === isBox).map(({ points, isOneWay }) => ({ ring: [...points], isOneWay }));
  return [...joinBoxes(joinBoxes(copies(true), 0), 1), ...copies(false)];
}

/** Gives the solid parts of a `TileLayer` entity: the same array until a tile changes. */
export const layerOutlines = perWorld((world) => {
  const liveLayer = liveLayers(world);
  const known = [0, 1].map(() => new WeakMap<object, { changes: object; outlines: readonly TileOutline[] }>());

  return (id: number, hasSlopes: boolean): readonly TileOutline[] => {
    const live = liveLayer(id);
    const cache = known[+hasSlopes];
    let entry = cache.get(live);
    if (entry?.changes !== live.changes) {
      cache.set(live, (entry = { changes: live.changes, outlines: outlinesOf(layerShapes(world, id, hasSlopes)) }));
    }
    return entry.outlines;
  };
});
