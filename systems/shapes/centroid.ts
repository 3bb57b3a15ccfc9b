import { Polygon, SHAPES } from '../../components/shapes.ts';
import { polygonCentroid } from '../../src/extend.ts';
import { type ComponentType, defineOperation, type Operation, type Point, type World } from '../../src/index.ts';
import { Figure, Spot } from './figure.ts';
import { bindPlacement } from './tracing.ts';

function bindCentroid(world: World, shape: ComponentType): (id: number, out?: Point) => Point {
  const place = bindPlacement(world);
  const rings = shape === Polygon ? world.store(Polygon).points : null;
  const figure = new Figure();
  // Stays at 0, 0 for the shapes that are symmetric about their position.
  const local = new Spot();

  return (id, out = { x: 0, y: 0 }) => {
    place(id, figure);
    if (rings !== null) polygonCentroid(rings[id], local);
    const x = local.x * figure.scaleX;
    const y = local.y * figure.scaleY;
    out.x = figure.x + x * figure.cos - y * figure.sin;
    out.y = figure.y + x * figure.sin + y * figure.cos;
    return out;
  };
}

/** Where a shape balances, in the world. Given a point, it writes to that and returns it. */
export const centroid: Operation<Point, [out?: Point]> = defineOperation<Point, [out?: Point]>(
  'centroid',
  (on) => SHAPES.map((shape) => on([shape], (world) => bindCentroid(world, shape))),
  { exclusive: SHAPES },
);
