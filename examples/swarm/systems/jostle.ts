import { defineSystem, Position } from 'able-ecs';
import { Bug } from '../components.ts';

/** In pixels. */
const CELL = 16;
/** Cells along each side. The grid wraps round, so the world needs no edge. */
const SIDE = 256;
const LAST = SIDE - 1;

const point = (column: number, row: number): number => (row & LAST) * SIDE + (column & LAST);

/** Spreads each bug's weight over the four nearest points of a grid, then finds which way is downhill for it. */
export const jostle = defineSystem('jostle', (world) => {
  const weights = new Float32Array(SIDE * SIDE);

  const weigh = world.each({ bug: Bug, place: Position }, ({ place }) => {
    const column = Math.floor(place.x / CELL);
    const row = Math.floor(place.y / CELL);
    const across = place.x / CELL - column;
    const down = place.y / CELL - row;
    weights[point(column, row)] += (1 - across) * (1 - down);
    weights[point(column + 1, row)] += across * (1 - down);
    weights[point(column, row + 1)] += (1 - across) * down;
    weights[point(column + 1, row + 1)] += across * down;
  });

  const push = world.each({ bug: Bug, place: Position }, ({ bug, place }) => {
    const column = Math.floor(place.x / CELL);
    const row = Math.floor(place.y / CELL);
    const across = place.x / CELL - column;
    const down = place.y / CELL - row;
    // Less its own weight, or a lone bug would be pushed to the middle of its cell.
    const upperLeft = weights[point(column, row)] - (1 - across) * (1 - down);
    const upperRight = weights[point(column + 1, row)] - across * (1 - down);
    const lowerLeft = weights[point(column, row + 1)] - (1 - across) * down;
    const lowerRight = weights[point(column + 1, row + 1)] - across * down;
    bug.pushX = (upperLeft - upperRight) * (1 - down) + (lowerLeft - lowerRight) * down;
    bug.pushY = (upperLeft - lowerLeft) * (1 - across) + (upperRight - lowerRight) * across;
  });

  return () => {
    weights.fill(0);
    weigh();
    push();
  };
});
