import { Collider, Solid } from '../../components/physics.ts';
import { Circle, Rectangle, Square } from '../../components/shapes.ts';
import { Position } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import type { Query, World } from '../../src/index.ts';
import { ONE_WAY, Shapes, SOLID } from './shapes.ts';
import { terrainOf } from './terrain-slot.ts';

/** By id: each collider's position before it was moved, and 1 in `hasStart` if it was a collider then. */
export interface Starts {
  readonly startX: Float32Array;
  readonly startY: Float32Array;
  readonly hasStart: Uint8Array;
}

/**
 * Shapes, and a function that sets those of some colliders from their components. Too few `rows` grow. Polygons stand
 * still, and so do all without `starts`.
 */
export function bindShapes(
  world: World,
  rows = entitiesOf(world).rows,
  starts?: Starts,
): [Shapes, (colliders: Query) => void] {
  const shapes = new Shapes(rows);
  const slot = terrainOf(world);
  const { x, y } = world.store(Position);
  const { width, height, radius, offsetX, offsetY } = world.store(Collider);
  const { oneWay } = world.store(Solid);
  const circle = world.store(Circle);
  const rectangle = world.store(Rectangle);
  const { side } = world.store(Square);
  const [circles, rectangles, squares, solids] = [Circle, Rectangle, Square, Solid].map(
    (component) => membersOf(world, component).active,
  );

  function read({ ids, count }: Query): void {
    if (count > 0) shapes.fit(ids[count - 1]);
    const { data, roles, endBend } = shapes;
    shapes.bendLength = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      let wide = width[id];
      let high = height[id];
      let round = radius[id];
      if (wide + high + round === 0) {
        if (hasBit(circles, id)) round = circle.radius[id];
        else if (hasBit(squares, id)) wide = high = side[id];
        else if (hasBit(rectangles, id)) {
          wide = rectangle.width[id];
          high = rectangle.height[id];
        }
      }
      const at = id << 3;
      const hasStart = starts !== undefined && starts.hasStart[id] !== 0;
      data[at] = (hasStart ? starts.startX[id] : x[id]) + offsetX[id];
      data[at + 1] = (hasStart ? starts.startY[id] : y[id]) + offsetY[id];
      data[at + 2] = x[id] + offsetX[id];
      data[at + 3] = y[id] + offsetY[id];
      data[at + 4] = Math.max(wide / 2 - round, 0);
      data[at + 5] = Math.max(high / 2 - round, 0);
      data[at + 6] = round;
      roles[id] = hasBit(solids, id) ? SOLID | (oneWay[id] * ONE_WAY) : 0;
      endBend[id] = 0;
    }
    shapes.floor = slot.floor;
    shapes.polygons = slot.polygons;
    slot.polygons?.read(shapes);
  }
  return [shapes, read];
}
