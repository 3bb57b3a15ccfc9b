import { ArcadeBody, Collider, ColliderShapes, Solid } from '../../components/physics.ts';
import { Sprite } from '../../components/pictures.ts';
import { RigidBody } from '../../components/rigid.ts';
import { Circle, Hexagon, Polygon, Rectangle, Square } from '../../components/shapes.ts';
import { TileLayer } from '../../components/tiles.ts';
import { Rotation } from '../../components/transforms.ts';
import type { TiledLayer, TiledTile } from '../../formats/index.ts';
import { hasBit, membersOf, perWorld, show, stepState } from '../../src/extend.ts';
import type { ComponentType, World } from '../../src/index.ts';
import { groundlessMaps } from './groundless-maps.ts';
import { rigidSlot } from '../physics/rigid-slot.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { placedTiles } from '../tiles/likely-marks.ts';
import { liveLayers } from '../tiles/live-layers.ts';
import { roughObjects } from '../tiles/rough-objects.ts';
import { solidTiles } from '../tiles/solid-tiles.ts';

const ASK_FOR_SLOPES = 'Call arcadePlugin(world, { slopes: true })';

/** One message for each kind of shape that does not collide as it is drawn. */
export function* ignoredShapes(world: World): Generator<string> {
  if (!stepState(world).runs('findContacts')) return;
  yield* ofColliders(world);
  if (!hasBodies(world)) return;
  yield* ofTiles(world);
  yield* groundlessMaps(world);
  for (const [name, options] of roughObjects(world)) {
    const start = `A solid object of the map ${show(name)} collides as`;
    if (options.has('slopes')) yield `${start} the box around it. ${ASK_FOR_SLOPES} before spawnMap.`;
    if (options.has('tileShapes'))
      yield `${start} its whole picture. Pass tileShapes: true to spawnMap for its tile's shapes.`;
  }
}

/** Whether anything would stop at solid ground. */
function hasBodies(world: World): boolean {
  if (stepState(world).runs('blockBodies') && world.query(ArcadeBody).first !== null) return true;
  if (rigidSlot(world).side === null) return false;
  return [...world.query(RigidBody)].some((id) => world.get(id, RigidBody).kind === 'dynamic');
}

function* ofColliders(world: World): Generator<string> {
  // Asking about a component that the world has not met would change what it has met.
  const met = world.components();
  const has = (id: number, component: ComponentType): boolean =>
    met.includes(component) && hasBit(membersOf(world, component).active, id);
  const { width, height, radius } = world.store(Collider);
  const { hasSlopes, owners } = terrainOf(world);
  for (const id of world.query(Collider)) {
    if (width[id] + height[id] + radius[id] > 0 || has(id, Circle) || hasBit(owners, id) || has(id, ColliderShapes))
      continue;
    if (has(id, RigidBody) || (met.includes(RigidBody) && world.parent(id) !== null)) continue;
    const isWall = has(id, Solid) && !has(id, ArcadeBody);
    const polygon = [Polygon, Hexagon].find((shape) => has(id, shape));
    const box = [Rectangle, Square].find((shape) => has(id, shape));
    if (polygon && has(id, ArcadeBody)) {
      yield `The ${polygon.name} of an ArcadeBody collides as a point. Give its Collider a size.`;
    } else if (polygon && !hasSlopes) {
      yield `A ${polygon.name} collides as a point. ${ASK_FOR_SLOPES}, or give its Collider a size.`;
    } else if (box && isWall && !hasSlopes && has(id, Rotation)) {
      const turns = world.store(Rotation).angle[id] / (box === Square ? Math.PI / 2 : Math.PI);
      if (Math.abs(turns - Math.round(turns)) < 1e-3) continue;
      yield `A Solid ${box.name} collides without its Rotation. ${ASK_FOR_SLOPES}, or give its Collider a size.`;
    } else if (!polygon && !box && isWall && has(id, Sprite)) {
      yield 'A Solid collides as a point: a Sprite is no shape. Give its Collider a size.';
    }
  }
}

/** Each layer of a file is looked through once. */
const seenLayers = perWorld(() => new Set<TiledLayer>());

function* ofTiles(world: World): Generator<string> {
  if (terrainOf(world).terrain === null) return;
  const seen = seenLayers(world);
  for (const id of world.query(TileLayer)) {
    const { asset, original, marks } = liveLayers(world)(id);
    const isFlat = asset.data.orientation === 'orthogonal';
    if (original.kind !== 'tiles' || seen.has(original) || (isFlat && !world.has(id, Solid))) continue;
    seen.add(original);
    const tiles = solidTiles(asset.data, original, true, marks);
    const isIgnored = ({ gid }: TiledTile): boolean => {
      const tile = tiles.get(gid);
      return tile !== undefined && (!isFlat || tile.formIn(gid).rings.length > 0);
    };
    if ((isFlat && terrainOf(world).hasSlopes) || !placedTiles(asset.data, original).some(isIgnored)) continue;
    const place = `the layer ${show(original.name)} of the map ${show(world.get(id, TileLayer).map)}`;
    yield isFlat
      ? `The polygons of the tiles in ${place} collide as the boxes around them. ${ASK_FOR_SLOPES}.`
      : `The solid tiles in ${place} do not collide, as the map is ${asset.data.orientation}. Draw its walls as solid objects.`;
  }
}
