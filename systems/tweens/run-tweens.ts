import { Time } from '../../components/time.ts';
import { Tween, TweenEnded } from '../../components/tweens.ts';
import { demand, entitiesOf, hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import type { ComponentType, Field, ResourceType, World } from '../../src/index.ts';
import { defineSystem, events, listResources } from '../../src/index.ts';
import { isNumberOrColor, NumberColumn } from '../blending/number-column.ts';
import { easeInPlace } from './easing.ts';

const WAITING = 0;
const RUNNING = 1;
const REPLACED = 2;
/** In seconds. Sixty steps of 1/60 add up to a second only within rounding. */
const SLACK = 1e-9;

interface Owner {
  readonly type: ComponentType | ResourceType;
  /** Null for a resource. */
  readonly members: Int32Array | null;
  readonly columns: Map<string, NumberColumn>;
}

function findOwner(world: World, name: string, isResource: boolean): Owner {
  const component = isResource ? undefined : world.components().find((one) => one.name === name);
  const type = isResource ? listResources(world).find((one) => one.name === name) : component;
  demand(type !== undefined, 'run a tween', name, 'the name of a component or resource of this world');
  return { type, members: component ? membersOf(world, component).all : null, columns: new Map() };
}

/** A number or colour field. Any other is refused. */
export function tweenedField({ name, fields }: Owner['type'], field: string): Field {
  demand(isNumberOrColor(fields[field]), `tween a field of ${name}`, field, 'the name of a number or colour field');
  return fields[field];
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
  const owners = [new Map<string, Owner>(), new Map<string, Owner>()];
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
    if (found.members && !hasBit(found.members, target.get(id) ?? 0)) return null;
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
        if (state[older] === WAITING || !isEnding(older)) state[older] = REPLACED;
        if (state[id] === REPLACED) break;
      }
      nextOn[id] = firstOn[row];
      firstOn[row] = id;
    }
    for (let i = 0; i < count; i++) firstOn[target.get(ids[i]) ?? 0] = 0;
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
      elapsed[id] += realTime[id] ? realDt : +dt;
      if (state[id] === WAITING && elapsed[id] >= SLACK) isAnyStarting = true;
    }
    if (isAnyStarting) replaceOlder();

    let overCount = 0;
    // Running tweens go first, so that one which starts as another ends takes over from its last value.
    for (let turn = 0; turn < 2; turn++) {
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        if ((state[id] === WAITING) !== (turn === 1)) continue;
        const column = columnOf(id);
        // The tweens of a call's further fields are children of its first, which must outlast them.
        if (column === null || (state[id] === REPLACED && entities.firstChild(id) === 0)) {
          over[overCount++] = id;
        } else if (elapsed[id] >= SLACK) {
          if (state[id] !== REPLACED) write(id, column);
          if (!isEnding(id)) continue;
          if (!hasBit(isTween, entities.parents[id])) announce(id);
          over[overCount++] = id;
        }
      }
    }
    for (let i = 0; i < overCount; i++) world.despawn(over[i]);
  };
});
