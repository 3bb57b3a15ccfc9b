import type { Subject } from '../harness/suite.ts';
import { type Circles, DT, turn, TURN_STEPS } from './circles.ts';

/**
 * A bare uniform grid, rebuilt each step by a counting sort over swept boxes. It moves the circles and lists the pairs
 * that touch on the way. It knows no layers, normals, times or order, and its cells are as large as the largest box.
 */
export function bareGrid({ x, y, radius, speedX, speedY }: Circles): Subject {
  const count = x.length;
  const cells = new Int32Array(count);
  const ids = new Int32Array(count);
  // In the order of the cells: where each circle starts, how far it moves, and its radius.
  const sorted = new Float32Array(count * 5);
  const pairs = new Int32Array(count * 16);
  let starts = new Int32Array(0);
  let [columns, steps, length] = [0, 0, 0];

  function sortAndMove(): void {
    let [left, top, right, bottom, size] = [Infinity, Infinity, -Infinity, -Infinity, 0];
    for (let i = 0; i < count; i++) {
      if (x[i] < left) left = x[i];
      if (x[i] > right) right = x[i];
      if (y[i] < top) top = y[i];
      if (y[i] > bottom) bottom = y[i];
      const wide = 2 * radius[i] + Math.abs(speedX[i]) * DT;
      const high = 2 * radius[i] + Math.abs(speedY[i]) * DT;
      if (wide > size) size = wide;
      if (high > size) size = high;
    }
    const scale = 1 / size;
    // An empty border spares the search its checks.
    const across = (columns = (((right - left) * scale) | 0) + 5);
    const total = across * ((((bottom - top) * scale) | 0) + 5);
    if (total >= starts.length) starts = new Int32Array(total * 2);
    const ends = starts.fill(0, 0, total + 1);
    for (let i = 0; i < count; i++) {
      const column = ((x[i] + speedX[i] * (DT / 2) - left) * scale + 2) | 0;
      const row = ((y[i] + speedY[i] * (DT / 2) - top) * scale + 2) | 0;
      ends[(cells[i] = row * across + column)]++;
    }
    for (let cell = 0, sum = 0; cell <= total; cell++) ends[cell] = sum += ends[cell];
    for (let i = 0; i < count; i++) {
      const place = --ends[cells[i]];
      ids[place] = i;
      sorted[place * 5] = x[i];
      sorted[place * 5 + 1] = y[i];
      x[i] += sorted[place * 5 + 2] = speedX[i] * DT;
      y[i] += sorted[place * 5 + 3] = speedY[i] * DT;
      sorted[place * 5 + 4] = radius[i];
    }
  }

  function findPairs(firsts: Int32Array, across: number): number {
    let found = 0;
    for (let a = 0; a < count; a++) {
      const cell = cells[ids[a]];
      const [ax, ay, moveX, moveY] = [sorted[a * 5], sorted[a * 5 + 1], sorted[a * 5 + 2], sorted[a * 5 + 3]];
      const size = sorted[a * 5 + 4];
      // The rest of its cell and the next one, and then the three below.
      for (let row = 0; row < 2; row++) {
        const end = firsts[cell + row * across + 2];
        for (let b = row === 0 ? a + 1 : firsts[cell + across - 1]; b < end; b++) {
          const dx = sorted[b * 5] - ax;
          const dy = sorted[b * 5 + 1] - ay;
          const mx = sorted[b * 5 + 2] - moveX;
          const my = sorted[b * 5 + 3] - moveY;
          const reach = sorted[b * 5 + 4] + size;
          const gap = dx * dx + dy * dy - reach * reach;
          const along = dx * mx + dy * my;
          const speed = mx * mx + my * my;
          const passes = +(along < 0) & +(-along < speed) & +(gap * speed < along * along);
          pairs[found] = ids[a];
          pairs[found + 1] = ids[b];
          found += (+(gap < 0) | +(gap + 2 * along + speed < 0) | passes) << 1;
        }
      }
    }
    return found;
  }

  return {
    run() {
      if (++steps % TURN_STEPS === 0) turn(speedX, speedY);
      sortAndMove();
      length = findPairs(starts, columns);
    },
    result: () => length / 2,
  };
}
