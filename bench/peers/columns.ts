import type { Job, Scenario } from './scenario.ts';
import { DT, separately } from './scenario.ts';

export interface Columns {
  readonly x: Float32Array;
  readonly y: Float32Array;
}

/** Columns for a library that leaves storage to its user, staggered within their pages as ours are. */
export function createColumns({ capacity, componentCount, planar }: Omit<Scenario, 'systems' | 'populate'>): Columns[] {
  let made = 0;
  const column = (length: number): Float32Array => {
    const offset = (++made * 576) % 4096;
    return new Float32Array(new ArrayBuffer(offset + length * 4), offset, length);
  };
  return Array.from({ length: componentCount }, () => ({
    x: column(capacity + 1),
    y: column(planar ? capacity + 1 : 0),
  }));
}

export function writeColumns({ x, y }: Columns, id: number, value: number): void {
  x[id] = value;
  if (y !== undefined && y.length > 0) y[id] = value;
}

export function sumOver(ids: ArrayLike<number>, count: number, x: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += x[ids[i]];
  return sum;
}

type Loop = (ids: ArrayLike<number>, count: number) => void;

const LOOPS: Record<string, (a: Columns, b: Columns, dt: number) => Loop> = {
  double:
    ({ x }) =>
    (ids, count) => {
      for (let i = 0; i < count; i++) x[ids[i]] *= 2;
    },
  swap:
    ({ x }, { x: other }) =>
    (ids, count) => {
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        const value = x[id];
        x[id] = other[id];
        other[id] = value;
      }
    },
  move:
    ({ x, y }, { x: vx, y: vy }, dt) =>
    (ids, count) => {
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        x[id] += vx[id] * dt;
        y[id] += vy[id] * dt;
      }
    },
  accumulate:
    ({ x }, { x: other }) =>
    (ids, count) => {
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        x[id] += other[id];
      }
    },
};

/** The same loop for every peer that gives a list of ids. */
export function loopOverIds(job: Job, a: Columns, b: Columns): Loop {
  return separately(LOOPS[job])(a, b, DT);
}
