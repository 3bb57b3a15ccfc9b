import { Time } from '../../components/time.ts';
import { Tween, TweenEnded } from '../../components/tweens.ts';
import { entitiesOf, hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { defineSystem, events } from '../../src/index.ts';
import { NumberColumn } from '../blending/number-column.ts';
import { findComponent, lateResources, type OwnerType, requireResource, tweenedField } from './owners.ts';
import { easeInPlace } from './easing.ts';

const WAITING = 0;
const RUNNING = 1;
const REPLACED = 2;
/** In seconds. Sixty steps of 1/60 add up to a second only within rounding. */
const SLACK = 1e-9;

interface Owner {
  readonly type: OwnerType;
  /** Null for a resource. */
  readonly members: Int32Array | null;
  readonly columns: Map<string, NumberColumn>;
}

/** Undefined for a component that the world has not met, which no target can have. */
function findOwner(world: World, name: string, isResource: boolean): Owner | undefined {
  if (isResource) return { type: requireResource(world, name), members: null, columns: new Map() };
  const type = findComponent(world, name);
  return type && { type, members: membersOf(world, type).all, columns: new Map() };
}

/** Advances tweens, and despawns those that ended or lost their target. */
export const runTweens = defineSystem('runTweens', (world) => {
  const entities = entitiesOf(world);
  const tweens = world.query(Tween);
  const {
    target,
    owner,
    isResource,
    field,
    from,
    to,
    seconds,
    elapsed,
    easing,
    repeat,
    yoyo,
    realTime,
    name,
    state,
    serial,
  } = world.store(Tween);
  const isTween = membersOf(world, Tween).active;
  const time = world.resource(Time);
  const endings = events(world, TweenEnded);
  const owners = [new Map<string, Owner | undefined>(), new Map<string, Owner | undefined>()];
  const late = lateResources(world);
  const share = new Float64Array(1);
  // While tweens start: for each target, a linked list of its running tweens.
  const firstOn = new Int32Array(entities.rows);
  const nextOn = new Int32Array(entities.rows);
  const over = new Int32Array(entities.rows);

  /** The column that a tween writes, or null if its target is gone or has lost the component. */
  function columnOf(id: number): NumberColumn | null {
    const known = owners[isResource[id]];
    let found = known.get(owner[id]);
    if (!found) known.set(owner[id], (found = findOwner(world, owner[id], isResource[id] === 1)));
    if (!found || (found.members && !hasBit(found.members, target.get(id) ?? 0))) return null;
    let column = found.columns.get(field[id]);
    if (!column) {
      column = new NumberColumn(rowsOf(world, found.type).columns[field[id]], tweenedField(found.type, field[id]));
      found.columns.set(field[id], column);
    }
    return column;
  }

  /** Leaves one running tween on each field: the one that started last. */
  function replaceOlder(): void {
    const { ids, count } = tweens;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (state[id] === REPLACED || elapsed[id] < SLACK) continue;
      const row = target.get(id) ?? 0;
      for (let other = firstOn[row]; other !== 0; other = nextOn[other]) {
        if (state[other] === REPLACED || field[other] !== field[id] || owner[other] !== owner[id]) continue;
        const isNewer = state[id] === state[other] ? serial[id] > serial[other] : state[id] === WAITING;
        const older = isNewer ? other : id;
        if (state[older] === WAITING || !isEnding(older)) replace(older, isNewer ? id : other);
        if (state[id] === REPLACED) break;
      }
      nextOn[id] = firstOn[row];
      firstOn[row] = id;
    }
    for (let i = 0; i < count; i++) firstOn[target.get(ids[i]) ?? 0] = 0;
  }

  /** A tween that comes back to its start, and is set off again, begins from where it first did. */
  function replace(older: number, newer: number): void {
    const loopsAgain = repeat[older] !== 0 && repeat[newer] !== 0 && to[older] === to[newer];
    const isRetriggered =
      state[older] === RUNNING && state[newer] === WAITING && (yoyo[older] ? yoyo[newer] : loopsAgain);
    const column = isRetriggered ? columnOf(older) : null;
    state[older] = REPLACED;
    if (column === null) return;
    column.to = from[older];
    column.value = 1;
    column.blend(target.get(older) ?? 0);
  }

  /** The tweens of a call's further fields are children of its first. */
  function isPart(id: number): boolean {
    const first = entities.parents[id];
    const isSameCall = serial[first] === serial[id] && target.get(first) === target.get(id);
    return hasBit(isTween, first) && isSameCall && field[first] !== field[id];
  }

  function hasParts(id: number): boolean {
    let child = entities.firstChild(id);
    while (child !== 0 && !isPart(child)) child = entities.nextSibling(child);
    return child !== 0;
  }

  function isEnding(id: number): boolean {
    return repeat[id] >= 0 && elapsed[id] + SLACK >= seconds[id] * (repeat[id] + 1) * (yoyo[id] + 1);
  }

  function write(id: number, column: NumberColumn): void {
    const row = target.get(id) ?? 0;
    if (state[id] === WAITING) {
      column.read(row);
      from[id] = column.value;
      state[id] = RUNNING;
    }
    if (isEnding(id) || seconds[id] === 0) {
      share[0] = 1 - yoyo[id];
    } else {
      const passes = elapsed[id] / seconds[id];
      const phase = passes - Math.floor(passes / (yoyo[id] + 1)) * (yoyo[id] + 1);
      share[0] = phase > 1 ? 2 - phase : phase;
      easeInPlace(easing[id], share);
    }
    column.from = from[id];
    column.to = to[id];
    column.value = share[0];
    column.blend(row);
  }

  function announce(id: number): void {
    const row = endings.send();
    endings.columns.entity.set(row, target.get(id));
    endings.columns.name[row] = name[id];
  }

  return (dt) => {
    const { ids, count } = tweens;
    const { realDt } = time;
    let isAnyStarting = false;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (isResource[id] && late.isAwaited(owner[id])) continue;
      elapsed[id] += realTime[id] ? realDt : +dt;
      if (state[id] === WAITING && elapsed[id] >= SLACK) isAnyStarting = true;
    }
    if (isAnyStarting) replaceOlder();

    let overCount = 0;
    // Running tweens go first, so that one which starts as another ends takes over from its last value.
    for (let turn = 0; turn < 2; turn++) {
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        if ((state[id] === WAITING) !== (turn === 1) || (isResource[id] && late.isAwaited(owner[id]))) continue;
        const column = columnOf(id);
        // One that was replaced must outlast its children.
        if (column === null || (state[id] === REPLACED && entities.firstChild(id) === 0)) {
          over[overCount++] = id;
        } else if (elapsed[id] >= SLACK) {
          if (state[id] !== REPLACED) write(id, column);
          if (!isEnding(id)) continue;
          if (!isPart(id) && (state[id] !== REPLACED || hasParts(id))) announce(id);
          over[overCount++] = id;
        }
      }
    }
    for (let i = 0; i < overCount; i++) world.despawn(over[i]);
  };
});
