import { Circle, Hexagon, Polygon, Rectangle, Square, UNIT_HEXAGON } from '../../components/shapes.ts';
import type { ComponentType } from '../../src/ecs/stores/component.ts';
import type { World } from '../../src/ecs/world.ts';
import { bindPlacement, type Trace } from './placement.ts';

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

function bindOutline(world: World, shape: ComponentType): Trace {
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
