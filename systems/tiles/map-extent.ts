import { cellCenter, type TiledMap } from '../../formats/maps.ts';
import { spanOf } from './span.ts';

/** The pixels that the cells of a map at x, y cover. An infinite map reaches as far as its tiles. */
export function extentOf(map: TiledMap, x: number, y: number): Record<'left' | 'top' | 'width' | 'height', number> {
  if (map.place) return { left: x, top: y, width: map.place.width, height: map.place.height };
  const used = map.layers.flatMap((layer) => (map.infinite && layer.kind === 'tiles' && layer.bounds) || []);
  const areas = used.length > 0 ? used : [{ left: 0, top: 0, right: map.width - 1, bottom: map.height - 1 }];
  const centers = areas.flatMap(({ left, top, right, bottom }) =>
    // The cells next to the corners stick out furthest on a staggered map.
    [left, Math.min(left + 1, right), Math.max(right - 1, left), right].flatMap((column) =>
      [top, Math.min(top + 1, bottom), Math.max(bottom - 1, top), bottom].flatMap((row) => {
        const center = cellCenter(map, column, row, { x: 0, y: 0 });
        return [center.x, center.y];
      }),
    ),
  );
  const [left, right] = spanOf(centers, 0);
  const [top, bottom] = spanOf(centers, 1);
  return {
    left: x + left - map.tileWidth / 2,
    top: y + top - map.tileHeight / 2,
    width: right - left + map.tileWidth,
    height: bottom - top + map.tileHeight,
  };
}
