import { RigidContacts } from '../../components/rigid.ts';
import { Position } from '../../components/transforms.ts';
import { entitiesOf, hasBit, rowsOf } from '../../src/extend.ts';
import { AbleError, type World } from '../../src/index.ts';
import type { Piece } from './links.ts';
import type { Measure } from './measure.ts';
import { isRigidPair } from './roles.ts';
import type { Solver } from './solver.ts';

/** A pair's key is `low × SPAN + high`. */
const SPAN = 2 ** 25;
/** Rapier reports a pair a pixel before it touches. It waits for the blow, but no more seconds than these. */
const PATIENCE = 0.1;
const NEAR = -1;

/** Keeps the table of rigid contacts from Rapier's news, so that those that merely last cost nothing. */
export function bindTouching(
  world: World,
  solver: Solver,
  measure: (a: number, b: number) => Measure,
  retired: Piece[],
) {
  const { generations, alive } = entitiesOf(world);
  const position = world.store(Position);
  const table = rowsOf(world, RigidContacts);
  const [low, high] = [table.targetsOf('low'), table.targetsOf('high')];
  const { isNew, waited, pairs, normalX, normalY, impulse, x, y } = table.columns;
  const arrays = [
    low.targets,
    low.generations,
    high.targets,
    high.generations,
    isNew,
    waited,
    pairs,
    normalX,
    normalY,
    impulse,
    x,
    y,
  ];
  /** How many more pairs of pieces touch than before, by key. */
  const changes = new Map<number, number>();
  const lives = ({ owner, generation }: Piece): boolean => hasBit(alive, owner) && generations[owner] === generation;

  function hear(first: number, second: number, hasStarted: boolean): void {
    const a = solver.pieces.get(first);
    const b = solver.pieces.get(second);
    if (!a || !b || !lives(a) || !lives(b) || !isRigidPair(a.role, b.role)) return;
    if (!(a.reports & b.layer) || !(b.reports & a.layer)) return;
    const key = Math.min(a.owner, b.owner) * SPAN + Math.max(a.owner, b.owner);
    changes.set(key, (changes.get(key) ?? 0) + (hasStarted ? 1 : -1));
  }

  /** The first row whose key is not less. */
  function rowOf(key: number, end: number): number {
    let from = 0;
    while (from < end) {
      const row = (from + end) >> 1;
      if (low.targets[row] * SPAN + high.targets[row] < key) from = row + 1;
      else end = row;
    }
    return from;
  }

  function moveRows(to: number, from: number, end: number): void {
    for (let i = 0; to !== from && from < end && i < arrays.length; i++) arrays[i].copyWithin(to, from, end);
  }

  function dropRows(isGone: (row: number) => boolean): void {
    let kept = 0;
    for (let row = 0, from = 0; row <= table.count; row++) {
      if (row < table.count && !isGone(row)) continue;
      moveRows(kept, from, row);
      kept += row - from;
      from = row + 1;
    }
    table.count = kept;
  }
  const isDead = (row: number): boolean => low.target(row) === 0 || high.target(row) === 0;
  const isParted = (row: number): boolean => pairs[row] <= 0;

  function applyChanges(): void {
    const fresh: number[] = [];
    for (const [key, change] of changes) {
      const row = rowOf(key, table.count);
      if (row < table.count && low.targets[row] * SPAN + high.targets[row] === key) pairs[row] += change;
      else if (change > 0) fresh.push(key);
    }
    dropRows(isParted);
    if (table.count + fresh.length > table.capacity) {
      const message = `Cannot record more than ${table.capacity} rigid contacts. Take a crowd's own layer out of Collider.reports, or raise the world's capacity.`;
      throw new AbleError('CAPACITY_FULL', message);
    }
    fresh.sort((a, b) => a - b);
    for (let i = fresh.length - 1, end = table.count; i >= 0; i--) {
      const place = rowOf(fresh[i], end);
      moveRows(place + i + 1, place, end);
      end = place;
      const row = place + i;
      low.write(row, Math.floor(fresh[i] / SPAN));
      high.write(row, fresh[i] % SPAN);
      pairs[row] = changes.get(fresh[i])!;
      isNew[row] = NEAR;
      waited[row] = normalX[row] = normalY[row] = impulse[row] = x[row] = y[row] = 0;
    }
    table.count += fresh.length;
  }

  /** An overlap with a sensor has no point or normal. It gets the middle between the two, and the way from one to the other. */
  function guess(row: number, a: number, b: number): void {
    const wayX = position.x[a] - position.x[b];
    const wayY = position.y[a] - position.y[b];
    const length = Math.sqrt(wayX * wayX + wayY * wayY);
    normalX[row] = length > 0 ? wayX / length : 0;
    normalY[row] = length > 0 ? wayY / length : -1;
    x[row] = position.x[b] + wayX / 2;
    y[row] = position.y[b] + wayY / 2;
  }

  function approach(row: number): void {
    const found = measure(low.targets[row], high.targets[row]);
    if (found.points > 0 && found.impulse === 0 && found.gap > 0 && waited[row] < PATIENCE) return;
    isNew[row] = 1;
    if (found.points === 0) return guess(row, low.targets[row], high.targets[row]);
    normalX[row] = found.normalX;
    normalY[row] = found.normalY;
    impulse[row] = found.impulse;
    x[row] = found.x;
    y[row] = found.y;
  }

  return {
    /** Call it after each step of Rapier's. */
    record(dt: number): void {
      if (retired.length > 0 || solver.isBlank) dropRows(isDead);
      // A solver that was built anew reports every pair once more.
      if (solver.isBlank) pairs.fill(0, 0, table.count);
      if (changes.size > 0) changes.clear();
      solver.events.drainCollisionEvents(hear);
      if (changes.size > 0 || solver.isBlank) applyChanges();
      while (retired.length > 0) solver.pieces.delete(retired.pop()!.object.handle);
      for (let row = 0; row < table.count; row++) {
        if (isNew[row] > 0) isNew[row] = 0;
        if (isNew[row] !== NEAR) continue;
        approach(row);
        waited[row] += dt;
      }
    },

    /** For a step in which no time passes. */
    age(): void {
      dropRows(isDead);
      for (let row = 0; row < table.count; row++) if (isNew[row] > 0) isNew[row] = 0;
    },
  };
}
