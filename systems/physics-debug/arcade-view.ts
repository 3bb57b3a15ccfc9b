import { ArcadeBody, Collider, Contacts, Solid } from '../../components/physics.ts';
import { TileLayer } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { bindShapes } from '../physics/colliders.ts';
import { rigidSlot } from '../physics/rigid-slot.ts';
import { END_X, END_Y, HALF_X, HALF_Y, POLYGON, RADIUS, STRIDE } from '../physics/shapes.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { layerOutlines } from '../tiles/layer-outlines.ts';
import { COLORS, type Pen } from './pen.ts';

/** The colour of a collider that is no rigid body. */
function bindColors(world: World): (id: number) => number {
  const [bodies, solids] = [ArcadeBody, Solid].map((type) => membersOf(world, type).active);
  const { oneWay } = world.store(Solid);
  return (id) =>
    hasBit(bodies, id) ? COLORS.body : !hasBit(solids, id) ? COLORS.trigger : oneWay[id] ? COLORS.oneWay : COLORS.solid;
}

/** Draws the solid parts of tile layers, as the world's physics takes them. */
export function bindTileView(world: World, pen: Pen): () => void {
  const layers = world.query(TileLayer, Collider);
  const { x, y } = world.store(Position);
  const outlinesOf = layerOutlines(world);
  const colorOf = bindColors(world);
  const terrain = terrainOf(world);

  return () => {
    for (let i = 0; i < layers.count; i++) {
      const id = layers.ids[i];
      const outlines = outlinesOf(id, terrain.hasSlopes);
      pen.x = x[id];
      pen.y = y[id];
      for (let j = 0; j < outlines.length; j++) {
        pen.color = outlines[j].isOneWay ? COLORS.oneWay : colorOf(id);
        pen.ring(outlines[j].ring, outlines[j].ring.length);
      }
    }
  };
}

/** Draws colliders and contacts as collisions see them. */
export function bindArcadeView(world: World, pen: Pen): () => void {
  const colliders = world.query(Collider);
  const [shapes, readShapes] = bindShapes(world);
  const { data, roles } = shapes;
  const colorOf = bindColors(world);
  const terrain = terrainOf(world);
  const rigid = rigidSlot(world);
  const table = rowsOf(world, Contacts);
  const [low, high] = [table.targetsOf('low'), table.targetsOf('high')];
  const { normalX, normalY } = table.columns;

  function drawCollider(id: number): void {
    const at = id * STRIDE;
    pen.color = colorOf(id);
    pen.x = data[at + END_X];
    pen.y = data[at + END_Y];
    pen.toX = data[at + HALF_X];
    pen.toY = data[at + HALF_Y];
    pen.radius = data[at + RADIUS];
    if (!(roles[id] & POLYGON)) return pen.box();
    const rings = terrain.polygons!.ringsOf(id);
    for (let i = 0; i < rings.length; i++) pen.ring(rings[i], rings[i].length);
  }

  /** These contacts have no point, so it is marked on the edge of the smaller side. */
  function drawContact(row: number, a: number, b: number): void {
    const sizeA = data[a * STRIDE + HALF_X] + data[a * STRIDE + HALF_Y] + data[a * STRIDE + RADIUS];
    const sizeB = data[b * STRIDE + HALF_X] + data[b * STRIDE + HALF_Y] + data[b * STRIDE + RADIUS];
    const isOnA = hasBit(terrain.owners, b) || (!hasBit(terrain.owners, a) && sizeA <= sizeB);
    const at = (isOnA ? a : b) * STRIDE;
    const outX = normalX[row] * (isOnA ? 1 : -1);
    const outY = normalY[row] * (isOnA ? 1 : -1);
    pen.x = data[at + END_X] - Math.sign(outX) * data[at + HALF_X] - outX * data[at + RADIUS];
    pen.y = data[at + END_Y] - Math.sign(outY) * data[at + HALF_Y] - outY * data[at + RADIUS];
    pen.toX = outX;
    pen.toY = outY;
    pen.contact();
  }

  return () => {
    readShapes(colliders);
    const { ids, count } = colliders;
    for (let i = 0; i < count; i++) {
      if (!hasBit(terrain.owners, ids[i]) && !rigid.side?.shapes(ids[i])) drawCollider(ids[i]);
    }
    for (let row = 0; row < table.count; row++) {
      const a = low.target(row);
      const b = high.target(row);
      if (a !== 0 && b !== 0 && !rigid.side?.takes(a, b)) drawContact(row, a, b);
    }
  };
}
