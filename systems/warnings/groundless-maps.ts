import { Solid } from '../../components/physics.ts';
import { RigidBody } from '../../components/rigid.ts';
import { TileLayer, TileMap } from '../../components/tiles.ts';
import { entitiesOf, perWorld, show } from '../../src/extend.ts';
import type { Entity, World } from '../../src/index.ts';
import { rigidSlot } from '../physics/rigid-slot.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { likelyMarks, placedTiles } from '../tiles/likely-marks.ts';
import { type LiveLayer, liveLayers } from '../tiles/live-layers.ts';
import { solidTiles } from '../tiles/solid-tiles.ts';

/** Each spawned layer is looked through once. */
const seenLayers = perWorld(() => new WeakSet<LiveLayer>());

function holdsSolids({ asset, original, layer, marks }: LiveLayer): boolean {
  const solids = solidTiles(asset.data, original, false, marks);
  return layer.kind === 'tiles' && placedTiles(asset.data, layer).some(({ gid }) => solids.has(gid));
}

function isGround(world: World, entity: Entity): boolean {
  if (rigidSlot(world).side !== null && world.tryGet(entity, RigidBody)?.kind === 'fixed') return true;
  return world.has(entity, Solid) && !world.has(entity, TileLayer);
}

/** One message for each spawned map in which nothing is solid. */
export function* groundlessMaps(world: World): Generator<string> {
  if (terrainOf(world).terrain === null) return;
  const seen = seenLayers(world);
  for (const root of world.query(TileMap)) {
    const ids = [...world.query(TileLayer)].filter((id) => entitiesOf(world).parents[id] === root);
    const layers = ids.map((id) => liveLayers(world)(id));
    if (layers.every((layer) => seen.has(layer))) continue;
    for (const layer of layers) seen.add(layer);
    if (layers.some(holdsSolids) || world.children(root).some((child) => isGround(world, child))) continue;
    const { map } = world.get(root, TileMap);
    const start = `Nothing in the map ${show(map)} is solid, so bodies pass through it.`;
    const marks = likelyMarks(layers[0].asset.data);
    if (world.store(TileLayer).source[ids[0]] !== null) yield `${start} Give its walls solid: true in the legend.`;
    else if (marks !== '') yield `${start} Pass spawnMap those of its marks that are: solid: { ${marks} }.`;
  }
}
