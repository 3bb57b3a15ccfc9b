import { checkKind, checkWhole } from '../../checks/definitions.ts';
import type { World } from '../../ecs/world.ts';
import { COPY_TO } from '../../maths/carrier.ts';
import type { Point } from '../../maths/plane.ts';
import type { ActionMap, AxisBinding, Binding, DirectionBinding, Rebound } from './bindings.ts';
import { axesOf, expand, slotKey } from './bindings.ts';
import { HELD, PRESSED, RELEASED } from './controls.ts';
import { type InputQueue, queueOf } from './input-queue.ts';

/** Something that a player does or does not do. */
export interface Action {
  /** One of its buttons is down, or was tapped in this step. */
  readonly held: boolean;
  /** One of its buttons went down in this step. */
  readonly pressed: boolean;
  /** The last of its buttons went up in this step. */
  readonly released: boolean;
}

/** A number that a player steers. */
export interface Axis {
  /** From -1 to 1. */
  readonly value: number;
}

/** A direction that a player steers. Its length is at most 1, so a diagonal is no faster. */
export interface Direction {
  /** From -1 for left to 1 for right. */
  readonly x: number;
  /** From -1 for up to 1 for down. */
  readonly y: number;
}

/** What `actions` gives: for each name, its live state. */
export type Actions<B> = {
  readonly [Name in keyof B]: B[Name] extends readonly string[]
    ? Action
    : B[Name] extends DirectionBinding | 'directions'
      ? Direction
      : Axis;
};

/** Binds a map to one player's input. Do it in a set-up, and read the result in the step. It keeps no state of its own. */
export function actions<B extends Readonly<Record<string, Binding>>>(
  world: World,
  map: ActionMap<B>,
  player = 0,
): Actions<B> {
  checkKind(map, 'map of actions', 'bind actions');
  checkWhole(player, 0, 255, 'bind the actions of a player');
  const input = queueOf(world);
  const group = (slot: string, names: readonly string[] = [], own: readonly string[] = []): Group =>
    new Group(input, player, names, own, slotKey(player, slot, names));
  const bind = (name: string, binding: Exclude<Binding, string>): Action | Steering => {
    if (Array.isArray(binding)) return group(name, binding, [name]);
    const lanes = axesOf(name, binding as AxisBinding).map(([own, negative, positive, axis]): Lane => ({
      negative: group(negative, axis.negative),
      positive: group(positive, axis.positive),
      analog: group('', axis.analog),
      own: group('', [own]),
    }));
    return new Steering(lanes, (binding as AxisBinding).deadZone ?? 0.2);
  };
  const bound = Object.entries(map.bindings).map(([name, one]) => [name, bind(name, expand(one))]);
  return Object.fromEntries(bound);
}

/** Several controls, read as one. */
class Group implements Action {
  readonly #input: InputQueue;
  readonly #player: number;
  readonly #own: readonly string[];
  readonly #usual: readonly string[];
  readonly #key: string;
  /** The player's changes that `#current` follows from. */
  #changes: Rebound | undefined;
  #current: readonly string[] = [];

  constructor(input: InputQueue, player: number, usual: readonly string[], own: readonly string[], key: string) {
    this.#input = input;
    this.#player = player;
    this.#own = own;
    this.#usual = [...usual];
    this.#key = key;
    this.#follow();
  }

  #follow(): void {
    this.#changes = this.#input.rebound?.[0];
    this.#current = [...this.#own, ...(this.#changes?.[this.#key] ?? this.#usual)];
    for (const name of this.#current) this.#input.used.add(name);
  }

  #names(): readonly string[] {
    if (this.#changes !== this.#input.rebound?.[0]) this.#follow();
    return this.#current;
  }

  get held(): boolean {
    return (this.#state() & (HELD | PRESSED)) !== 0;
  }

  get pressed(): boolean {
    return (this.#state() & PRESSED) !== 0;
  }

  get released(): boolean {
    return (this.#state() & (HELD | RELEASED)) === RELEASED;
  }

  /** Adds the values to `sums[at]`. Returning a fraction would box it. */
  addTo(sums: Float64Array, at: number): void {
    const names = this.#names();
    for (let i = 0; i < names.length; i++) {
      const row = this.#input.find(names[i], this.#player);
      if (row >= 0) sums[at] += this.#input.columns.value[row];
    }
  }

  #state(): number {
    let state = 0;
    const names = this.#names();
    for (let i = 0; i < names.length; i++) {
      const row = this.#input.find(names[i], this.#player);
      if (row >= 0) state |= this.#input.columns.state[row];
    }
    return state;
  }
}

type Lane = Readonly<Record<'negative' | 'positive' | 'analog' | 'own', Group>>;

/** An axis is a direction with one lane. */
class Steering implements Axis, Direction {
  readonly #lanes: readonly Lane[];
  readonly #deadZone: number;
  readonly #sums = new Float64Array(2);

  constructor(lanes: readonly Lane[], deadZone: number) {
    this.#lanes = lanes;
    this.#deadZone = deadZone;
  }

  get value(): number {
    return this.#measure()[0];
  }

  get x(): number {
    return this.#measure()[0];
  }

  get y(): number {
    return this.#measure()[1];
  }

  [COPY_TO](carrier: Point): void {
    const sums = this.#measure();
    carrier.x = sums[0];
    carrier.y = sums[1];
  }

  #measure(): Float64Array {
    const sums = this.#sums;
    const lanes = this.#lanes;
    sums[0] = sums[1] = 0;
    for (let i = 0; i < lanes.length; i++) lanes[i].analog.addTo(sums, i);
    const tilt = Math.sqrt(sums[0] * sums[0] + sums[1] * sums[1]);
    const live = (tilt - this.#deadZone) / (1 - this.#deadZone);
    for (let i = 0; i < lanes.length; i++) {
      sums[i] = live > 0 ? (sums[i] / tilt) * live : 0;
      lanes[i].own.addTo(sums, i);
      if (lanes[i].positive.held) sums[i] += 1;
      if (lanes[i].negative.held) sums[i] -= 1;
    }
    const length = Math.max(1, Math.sqrt(sums[0] * sums[0] + sums[1] * sums[1]));
    sums[0] /= length;
    sums[1] /= length;
    return sums;
  }
}
