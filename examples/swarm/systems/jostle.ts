import { defineSystem, Position } from 'able-ecs';
import { Bug } from '../components.ts';

/** In pixels. */
const CELL = 16;
/** Cells along each side. The grid wraps round, so the world needs no edge. */
const SIDE = 256;
const LAST = SIDE - 1;

/** Spreads each bug's weight over the four nearest points of a grid, then finds which way is downhill for it. */
export const jostle = defineSystem('jostle', (world) => {
  const bugs = world.query(Bug, Position);
  const { x, y } = world.store(Position);
  const { pushX, pushY } = world.store(Bug);
  const weights = new Float32Array(SIDE * SIDE);

  function weigh(): void {
    const { ids, count } = bugs;
    weights.fill(0);
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const column = Math.floor(x[id] / CELL);
      const row = Math.floor(y[id] / CELL);
      const across = x[id] / CELL - column;
      const down = y[id] / CELL - row;
      const upper = (row & LAST) * SIDE;
      const lower = ((row + 1) & LAST) * SIDE;
      weights[upper + (column & LAST)] += (1 - across) * (1 - down);
      weights[upper + ((column + 1) & LAST)] += across * (1 - down);
      weights[lower + (column & LAST)] += (1 - across) * down;
      weights[lower + ((column + 1) & LAST)] += across * down;
    }
  }

  function push(): void {
    const { ids, count } = bugs;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const column = Math.floor(x[id] / CELL);
      const row = Math.floor(y[id] / CELL);
      const across = x[id] / CELL - column;
      const down = y[id] / CELL - row;
      const upper = (row & LAST) * SIDE;
      const lower = ((row + 1) & LAST) * SIDE;
      // Less its own weight, or a lone bug would be pushed to the middle of its cell.
      const upperLeft = weights[upper + (column & LAST)] - (1 - across) * (1 - down);
      const upperRight = weights[upper + ((column + 1) & LAST)] - across * (1 - down);
      const lowerLeft = weights[lower + (column & LAST)] - (1 - across) * down;
      const lowerRight = weights[lower + ((column + 1) & LAST)] - across * down;
      pushX[id] = (upperLeft - upperRight) * (1 - down) + (lowerLeft - lowerRight) * down;
      pushY[id] = (upperLeft - lowerLeft) * (1 - across) + (upperRight - lowerRight) * across;
    }
  }

  return () => {
    weigh();
    push();
  };
});
