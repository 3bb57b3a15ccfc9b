import { Layer } from '../../components/pictures.ts';
import {
  AnimatedTile,
  type MapMarks,
  MapObject,
  type TileChanges,
  TileLayer,
  TileMap,
} from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { entitiesOf, type Loading, onStep, perWorld, show } from '../../src/extend.ts';
import { data, defineResource, type Id, type World } from '../../src/index.ts';
import { followersOf } from '../states/followers.ts';
import { knownMaps, lateMaps, type MapAsset, requireMap } from './map-assets.ts';
import { extentOf } from './map-extent.ts';
import { cellMover, layerPlaces, type MapOutline, outlineOf } from './map-outline.ts';
import { spawnLayer } from './spawn-map.ts';

/** The maps as they were when the save was written. A save of the first release has none. */
const SavedMaps = defineResource(
  'able:SavedMaps',
  { outlines: data<Readonly<Record<string, MapOutline>>>({ default: {} }) },
  { cosmetic: true },
);

/** Has a load fit the layers and tiles of a save to maps that have been edited since. */
export const mendLoadedMaps = perWorld((world) => {
  const maps = knownMaps(world);
  const late = lateMaps(world);
  const saved = world.resource(SavedMaps);
  const columns = [TileMap, TileLayer, AnimatedTile].map((component) => ({ component, ...world.store(component) }));
  const { parents } = entitiesOf(world);

  // A layer that a load adds belongs with its map, whatever state is current then.
  followersOf(world).push((id) =>
    world.has(id, TileLayer) && world.has(parents[id], TileMap) ? parents[id] : undefined,
  );
  onStep(world, 'save', () => {
    const isUsed = (name: string): boolean =>
      columns.some(({ component, map }) => map.some((one, id) => one === name && world.has(id, component)));
    const used = [...maps].filter(([name]) => isUsed(name)).sort(([a], [b]) => (a < b ? -1 : 1));
    saved.outlines = Object.fromEntries(used.map(([name, asset]) => [name, outlineOf(asset)]));
  });
  onStep(world, 'load', (load) => {
    const names = new Set(columns.flatMap(({ component, map }) => load.holders(component).map((id) => map[id])));
    for (const name of names) {
      const [asset, then] = [maps.get(name), Object.hasOwn(saved.outlines, name) ? saved.outlines[name] : undefined];
      if (asset) mendMap(world, load, name, asset, then);
    }
  });
  onStep(world, 'loaded', (load) => {
    for (const { component, map } of columns.slice(1)) {
      for (const id of load.holders(component)) {
        if (component === TileLayer && world.store(TileLayer).source[id] !== null) continue;
        if (late.mayCome(map[id])) continue;
        if (!load.survives(`${component.name}.map`, () => requireMap(maps, map[id]))) world.remove(id, component);
      }
    }
  });
});

function mendMap(world: World, load: Loading, name: string, asset: MapAsset, recorded?: MapOutline): void {
  const { map, index, changes } = world.store(TileLayer);
  const tiles = world.store(AnimatedTile);
  const now = outlineOf(asset);
  const then = recorded ?? now;
  const places = layerPlaces(then, now);
  const move = cellMover(then, now, asset);
  const layers = load.holders(TileLayer).filter((id) => map[id] === name);
  const isMoved = recorded === undefined && seemsRearranged(world, layers, now);
  const lose = (field: string, what: string): void => load.lose(field, `the map ${show(name)} ${what}`);

  for (const root of load.holders(TileMap)) {
    if (world.get(root, TileMap).map === name) fitMap(world, root, asset, then, now, places);
  }
  for (const id of layers) {
    const place = places[index[id]] ?? -1;
    if (isMoved || place < 0 || now.layers[place].kind === 'objects') {
      const lacks = `no longer has the layer ${show(recorded?.layers[index[id]]?.name ?? index[id])}`;
      lose('TileLayer.index', isMoved ? 'has other layers than when it was saved' : lacks);
      world.despawn(id);
      continue;
    }
    index[id] = place;
    const layer = asset.data.layers[place];
    const values = layer.kind === 'tiles' ? layer.values : undefined;
    const keep = (cell: number): number | undefined => (cell === 0 || values?.has(cell) ? cell : undefined);
    const moved = movedChanges(changes[id], values ? keep : move, (cell) =>
      lose('TileLayer.changes', `no longer has the tile ${cell}`),
    );
    if (JSON.stringify(moved) !== JSON.stringify(changes[id])) world.set(id, TileLayer, { changes: moved });
  }
  for (const id of load.holders(AnimatedTile)) {
    // One whose tile has gone keeps the picture that it has.
    if (tiles.map[id] === name && recorded) tiles.gid[id] = move(tiles.gid[id]) ?? 0;
  }
}

/** Without an outline, only their depths tell: by default each is its index less the number of layers. */
function seemsRearranged(world: World, layers: readonly Id[], now: MapOutline): boolean {
  const { index } = world.store(TileLayer);
  const depths = world.store(Layer).index;
  const counts = new Set(layers.map((id) => index[id] - depths[id]));
  const [count] = counts;
  const isComplete = now.layers.every(
    ({ kind }, place) => kind === 'objects' || layers.some((id) => index[id] === place),
  );
  return !isComplete && counts.size === 1 && count !== now.layers.length && layers.every((id) => depths[id] < 0);
}

/** Restacks what a map spawned, and adds its new tile and image layers. Its layers still have their old indexes. */
function fitMap(
  world: World,
  root: Id<'TileMap'>,
  asset: MapAsset,
  then: MapOutline,
  now: MapOutline,
  places: number[],
): void {
  if (JSON.stringify([then.layers, then.size]) === JSON.stringify([now.layers, now.size])) return;
  const { map: name, left, top } = world.get(root, TileMap);
  const corner = extentOf(asset.data, 0, 0);
  let origin = { x: left - corner.left, y: top - corner.top };
  let marks: MapMarks | null = null;
  for (const child of world.children(root)) {
    marks ??= world.tryGet(child, TileLayer)?.marks ?? null;
    if (!world.has(child, Layer)) continue;
    const was = world.get(child, Layer).index + then.layers.length;
    const isObject = world.has(child, MapObject) && then.layers[was]?.kind === 'objects';
    const isAtOwnDepth = isObject || world.tryGet(child, TileLayer)?.index === was;
    if (isAtOwnDepth && places[was] >= 0) world.set(child, Layer, { index: places[was] - now.layers.length });
    if (world.has(child, TileLayer)) origin = world.get(child, Position);
  }
  if (String(then.size) !== String(now.size)) world.set(root, TileMap, extentOf(asset.data, origin.x, origin.y));
  now.layers.forEach(({ kind }, place) => {
    if (kind === 'objects' || places.includes(place)) return;
    world.setParent(spawnLayer(world, { ...asset, name, marks, ...origin }, place), root);
  });
}

function movedChanges(
  changes: TileChanges,
  move: (cell: number) => number | undefined,
  lose: (cell: number) => void,
): TileChanges {
  const patches = Object.entries(changes).map(([key, cells]): [string, number[]] => {
    const kept = [];
    for (let i = 0; i < cells.length; i += 3) {
      const cell = move(cells[i + 2]);
      if (cell === undefined) lose(cells[i + 2]);
      else kept.push(cells[i], cells[i + 1], cell);
    }
    return [key, kept];
  });
  return Object.fromEntries(patches.filter(([, cells]) => cells.length > 0));
}
