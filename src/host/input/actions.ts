import { checkKind, checkWhole } from '../../checks/definitions.ts';
import type { World } from '../../ecs/world.ts';
import { type ActionMap, type AxisBinding, type Binding, type DirectionBinding, expand } from './bindings.ts';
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
  const bind = (name: string, binding: Exclude<Binding, string>): Action | Steering => {
    if (Array.isArray(binding)) return new Group(input, player, [name, ...(binding as string[])]);
    const { deadZone = 0.2 } = binding as AxisBinding;
    const lane = (own: string, { negative = [], positive = [], analog = [] }: AxisBinding): Lane => ({
      negative: new Group(input, player, negative),
      positive: new Group(input, player, positive),
      analog: new Group(input, player, analog),
      own: new Group(input, player, [own]),
    });
    const lanes =
      'x' in binding
        ? [lane(`${name}X`, binding.x), lane(`${name}Y`, binding.y)]
        : [lane(name, binding as AxisBinding)];
    return new Steering(lanes, deadZone);
  };
  const bound = Object.entries(map.bindings).map(([name, one]) => [name, bind(name, expand(one))]);
  return Object.fromEntries(bound);
}

/** Several controls, read as one. */
class Group implements Action {
  readonly #input: InputQueue;
  readonly #player: number;
  readonly #names: readonly string[];

  constructor(input: InputQueue, player: number, names: readonly string[]) {
    this.#input = input;
    this.#player = player;
    this.#names = [...names];
    for (const name of names) input.used.add(name);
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
    for (let i = 0; i < this.#names.length; i++) {
      const row = this.#input.find(this.#names[i], this.#player);
      if (row >= 0) sums[at] += this.#input.columns.value[row];
    }
  }

  #state(): number {
    let state = 0;
    for (let i = 0; i < this.#names.length; i++) {
      const row = this.#input.find(this.#names[i], this.#player);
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
