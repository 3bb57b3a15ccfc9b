import { type LevelSource, type MapMarks, type TileChanges, TileLayer } from '../../components/tiles.ts';
import { cellAt, editableCopy, type TiledLayer, type TiledTileLayer, writeCell } from '../../formats/maps.ts';
import { perWorld, show } from '../../src/extend.ts';
import { AbleError } from '../../src/index.ts';
import { levelAsset } from './level-asset.ts';
import { knownMaps, lateMaps, type MapAsset, requireMap } from './map-assets.ts';
import { areSameMarks } from './marks.ts';

/** A layer of the file, and the same with an entity's changes. */
export interface LiveLayer {
  /** Its map, with the layer's own grid and tiles if it has such. */
  readonly asset: MapAsset;
  marks: MapMarks | null;
  readonly original: TiledLayer;
  layer: TiledLayer;
  changes: TileChanges;
}

/** Stands in for each layer of a map that has yet to come. */
const EMPTY: LevelSource = { rows: [], separator: '', legend: {}, tileSize: 16 };

/** Gives the layer that an entity names. The answer is checked against the component each time, so it is no state. */
export const liveLayers = perWorld((world): ((id: number, catchesUp?: boolean) => LiveLayer) => {
  const maps = knownMaps(world);
  const { map, index, changes, marks, source } = world.store(TileLayer);
  const late = lateMaps(world);
  const layers = new Map<number, LiveLayer>();
  const levels = new WeakMap<LevelSource, MapAsset>();

  function levelOf(name: string, level: LevelSource): MapAsset {
    if (levels.get(level)?.data.path !== name) levels.set(level, levelAsset(name, level));
    return levels.get(level)!;
  }

  return (id, catchesUp = true) => {
    const level = source[id] ?? (late.isAwaited(map[id]) ? EMPTY : null);
    const asset = level ? levelOf(level === EMPTY ? '' : map[id], level) : requireMap(maps, map[id]);
    const original = asset.data.layers[level === EMPTY ? 0 : index[id]] ?? refuseLayer(map[id], index[id]);
    let live = layers.get(id);
    if (live?.original !== original || !areSameMarks(live.marks, marks[id])) {
      layers.set(
        id,
        (live = { asset: seenFrom(original, asset), marks: marks[id], original, layer: original, changes: {} }),
      );
    }
    live.marks = marks[id];
    if (catchesUp && live.changes !== changes[id] && original.kind === 'tiles') catchUp(live, original, changes[id]);
    return live;
  };
});

function seenFrom(layer: TiledLayer, asset: MapAsset): MapAsset {
  if (layer.kind !== 'tiles' || layer.grid === undefined) return asset;
  return { ...asset, data: { ...asset.data, ...layer.grid, tiles: layer.values ?? asset.data.tiles } };
}

/** Changes are never altered, only replaced, so a patch that is the same array needs no work. */
function catchUp(live: LiveLayer, original: TiledTileLayer, changes: TileChanges): void {
  const copy = live.layer.kind === 'tiles' && live.layer !== original ? live.layer : editableCopy(original);
  const write = (from: TileChanges, other: TileChanges, isUndo: boolean): void => {
    for (const patch in from) {
      const cells = from[patch];
      for (let i = 0; cells !== other[patch] && i < cells.length; i += 3) {
        const cell = isUndo ? cellAt(original, cells[i], cells[i + 1]) : cells[i + 2];
        writeCell(live.asset.data, original, copy, cells[i], cells[i + 1], cell);
      }
    }
  };
  write(live.changes, changes, true);
  write(changes, live.changes, false);
  live.layer = copy;
  live.changes = changes;
}

function refuseLayer(map: string, index: number): never {
  const message = `Cannot find layer ${index} of the map ${show(map)}. If the file has changed, spawn the map anew.`;
  throw new AbleError('UNKNOWN_ASSET', message);
}
