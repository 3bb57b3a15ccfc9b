import type { Fields } from '../files/fields.ts';
import { resolvePath } from '../files/paths.ts';
import { runsOf } from '../layout/stamps.ts';
import { plainGroup, plainTileset } from '../tiled/blanks.ts';
import type { Stamp, TiledColor, TiledImageLayer } from '../tiled/types.ts';
import { measure, measures, type Project, spendOnStamps } from './reading.ts';

/** A level's colour and image, as its lowest layer. The project states no size for the image: until that is known it is left out. */
export function readBackground(
  project: Project,
  level: Fields,
  color: TiledColor | null,
  size: number[],
): TiledImageLayer {
  const layer: TiledImageLayer = {
    ...plainGroup('Level background'),
    kind: 'image',
    image: null,
    repeatX: false,
    repeatY: false,
    fill: color ? { color: color.color, width: size[0], height: size[1] } : undefined,
    stamps: [],
  };
  if (level.text('bgRelPath', '') === '') return layer;
  const { sheets, root } = project;
  const image = (layer.image = sheets.imageAt(resolvePath(root.path, level.text('bgRelPath')), [0, 0]));
  sheets.images.set(image.path, image);
  const own = [image.width, image.height];
  if (own[0] * own[1] === 0) return layer;

  const tileset = { ...plainTileset('', own[0], own[1]), image };
  const stamps: Stamp[] = [];
  function add(crop: number[], [x, y]: number[], scale: number[]): void {
    const tile = sheets.crop(tileset, crop);
    if (tile === undefined) return;
    const [width, height] = [tile.width * scale[0], tile.height * scale[1]];
    stamps.push({ tile, x, y, width, height, flips: 0, alpha: 1, column: 0, row: 0 });
  }

  if (level.get('bgPos') === 'Repeat') {
    // One copy has its pivot on that of the level.
    const starts = ['bgPivotX', 'bgPivotY'].map((key, axis) => {
      const start = Math.round((size[axis] - own[axis]) * measure(level, key, 0.5));
      return start - Math.ceil(start / own[axis]) * own[axis];
    });
    const [columns, rows] = starts.map((start, axis) => Math.ceil((size[axis] - start) / own[axis]));
    spendOnStamps(project, columns * rows);
    for (let i = 0; i < columns * rows; i++) {
      const corner = [starts[0] + (i % columns) * own[0], starts[1] + Math.floor(i / columns) * own[1]];
      const place = corner.map((start) => Math.max(start, 0));
      const kept = corner.map((start, axis) => Math.min(start + own[axis], size[axis]) - place[axis]);
      add([place[0] - corner[0], place[1] - corner[1], ...kept], place, [1, 1]);
    }
  } else {
    const where = level.child('__bgPos');
    const crop = measures(where, 'cropRect', 4, [0, 0, ...own]);
    add(crop, measures(where, 'topLeftPx', 2, [0, 0]), measures(where, 'scale', 2, [1, 1]));
  }
  return { ...layer, stamps: runsOf(stamps) };
}
