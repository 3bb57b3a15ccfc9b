import { Collider, ColliderShapes, Solid } from '../../components/physics.ts';
import { RigidBody } from '../../components/rigid.ts';
import { Circle, Hexagon, Polygon, Rectangle, Square } from '../../components/shapes.ts';
import { TileLayer } from '../../components/tiles.ts';
import { LocalTransform, Scale } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { layerOutlines, type TileOutline } from '../tiles/layer-outlines.ts';
import { bitsOf, digestOf, mix, mixRow, mixRows } from './digest.ts';
import { rolesOf } from './roles.ts';

const ofRing = (ring: readonly number[]): number[] => [ring.length, ...ring];
const ofRings = (rings: readonly (readonly number[])[]): number[] => rings.flatMap(ofRing);
const ofTiles = (outlines: readonly TileOutline[]): number[] =>
  outlines.flatMap((one) => [+one.isOneWay, ...ofRing(one.ring)]);

/** Digests all that the pieces of a body are made from. */
export function bindForms(world: World) {
  const hierarchy = entitiesOf(world);
  const { rigid, solid, attached, roleOf } = rolesOf(world);
  const { width, height, radius, offsetX, offsetY, layer, mask, reports } = world.store(Collider);
  const { density, friction, bounce, sensor } = world.store(RigidBody);
  const { oneWay } = world.store(Solid);
  const { points } = world.store(Polygon);
  const colliders = membersOf(world, Collider);
  const { rings } = world.store(ColliderShapes);
  const [compounds, polygons, layers, scaled] = [ColliderShapes, Polygon, TileLayer, Scale].map(
    (type) => membersOf(world, type).active,
  );
  const collider = [...[width, height, radius, offsetX, offsetY].map(bitsOf), layer, mask, reports];
  const withCollider = world.query(Collider);
  const ofCollider = new Int32Array(hierarchy.rows);
  const [densityBits, frictionBits, bounceBits] = [density, friction, bounce].map(bitsOf);
  const [local, scale] = [LocalTransform, Scale].map((type) => Object.values(world.store(type)).map(bitsOf));
  const rectangle = world.store(Rectangle);
  const sized = [
    { type: Rectangle, sizes: [rectangle.width, rectangle.height] },
    { type: Circle, sizes: [world.store(Circle).radius] },
    { type: Square, sizes: [world.store(Square).side] },
    { type: Hexagon, sizes: [world.store(Hexagon).side] },
  ].map(({ type, sizes }) => ({ members: membersOf(world, type).active, sizes: sizes.map(bitsOf) }));
  const outlinesOf = layerOutlines(world);
  const digests = new WeakMap<object, number>();

  /** Data never changes, so each value is digested once. */
  function ofData<T extends object>(value: T, numbersOf: (value: T) => readonly number[]): number {
    if (!digests.has(value)) digests.set(value, digestOf(numbersOf(value)) >> 1);
    return digests.get(value)!;
  }

  function ofShape(digest: number, id: number): number {
    if (hasBit(compounds, id)) return mix(digest, ofData(rings[id], ofRings));
    for (let i = 0; i < sized.length; i++) {
      if (hasBit(sized[i].members, id)) return mixRow(mix(digest, i), sized[i].sizes, id);
    }
    if (hasBit(polygons, id)) return mix(digest, ofData(points[id], ofRing));
    return hasBit(layers, id) ? mix(digest, ofData(outlinesOf(id, true), ofTiles)) : digest;
  }

  function ofTree(digest: number, id: number, isRigid: boolean): number {
    if (hasBit(colliders.active, id)) {
      digest = mix(mix(digest, ofCollider[id]), roleOf(id) | (hasBit(solid, id) ? oneWay[id] << 8 : 0));
    } else if (hasBit(colliders.all, id)) digest = mix(digest, -1);
    if (hasBit(rigid, id))
      digest = mix(mix(mix(mix(digest, densityBits[id]), frictionBits[id]), bounceBits[id]), sensor[id]);
    digest = ofShape(digest, id);
    for (let child = isRigid ? hierarchy.firstChild(id) : 0; child !== 0; child = hierarchy.nextSibling(child)) {
      if (!hasBit(attached, child)) continue;
      digest = ofTree(mixRow(mix(mix(digest, child), hierarchy.generations[child]), local, child), child, true);
    }
    return mix(digest, id);
  }

  return {
    /** Call it first in each step. */
    prepare: (): void => mixRows(ofCollider, collider, withCollider),
    of: (id: number): number => ofTree(hasBit(scaled, id) ? mixRow(1, scale, id) : 2, id, hasBit(rigid, id)) >> 1,
  };
}
