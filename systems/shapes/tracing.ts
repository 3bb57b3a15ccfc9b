import { Circle, Hexagon, Polygon, Rectangle, Square, UNIT_HEXAGON } from '../../components/shapes.ts';
import { Position, Rotation, Scale } from '../../components/transforms.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import type { ComponentType, World } from '../../src/index.ts';
import type { Figure } from './figure.ts';

/** Writes something about an entity to a figure. */
export type Trace = (id: number, figure: Figure) => void;

/** Gives a figure the entity's position, and its rotation and scale where it has them. */
export function bindPlacement(world: World): Trace {
  const position = world.store(Position);
  const { angle } = world.store(Rotation);
  const scale = world.store(Scale);
  const turned = membersOf(world, Rotation).active;
  const scaled = membersOf(world, Scale).active;

  return (id, figure) => {
    const isScaled = hasBit(scaled, id);
    figure.x = position.x[id];
    figure.y = position.y[id];
    figure.angle = hasBit(turned, id) ? angle[id] : 0;
    figure.turn();
    figure.scaleX = isScaled ? scale.x[id] : 1;
    figure.scaleY = isScaled ? scale.y[id] : 1;
  };
}

const UNIT_BOX: readonly number[] = [-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5];

function traceStretched(unit: readonly number[], widths: Float32Array, heights: Float32Array): Trace {
  return (id, figure) => {
    const corners = figure.beginRing(unit.length);
    for (let i = 0; i < unit.length; i += 2) {
      corners[i] = unit[i] * widths[id];
      corners[i + 1] = unit[i + 1] * heights[id];
    }
    figure.placeRing();
  };
}

function traceCircle(radii: Float32Array): Trace {
  return (id, figure) => {
    figure.radiusX = radii[id];
    figure.placeCircle();
  };
}

function tracePolygon(rings: readonly (readonly number[])[]): Trace {
  return (id, figure) => {
    const ring = rings[id];
    const corners = figure.beginRing(ring.length & ~1);
    for (let i = 0; i < figure.length; i++) corners[i] = ring[i];
    figure.placeRing();
  };
}

/** Gives a figure that is already placed the outline of an entity with one of `SHAPES`. */
export function bindOutline(world: World, shape: ComponentType): Trace {
  if (shape === Circle) return traceCircle(world.store(Circle).radius);
  if (shape === Polygon) return tracePolygon(world.store(Polygon).points);
  if (shape === Rectangle) return traceStretched(UNIT_BOX, world.store(Rectangle).width, world.store(Rectangle).height);
  const { side } = shape === Square ? world.store(Square) : world.store(Hexagon);
  return traceStretched(shape === Square ? UNIT_BOX : UNIT_HEXAGON, side, side);
}

/** Turns entities with one of `SHAPES` into figures in the world. */
export function bindTracing(world: World, shape: ComponentType): Trace {
  const place = bindPlacement(world);
  const outline = bindOutline(world, shape);
  return (id, figure) => {
    place(id, figure);
    outline(id, figure);
  };
}
