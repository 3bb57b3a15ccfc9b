import { type Easing, Tween, TweenCount } from '../../components/tweens.ts';
import { checkOptions, demand, kindOf } from '../../src/checks/definitions.ts';
import { AbleError } from '../../src/checks/errors.ts';
import { type Entity, type EntityRef, type Has, vouch } from '../../src/ecs/entities/proof.ts';
import type { NumberType, Schema } from '../../src/ecs/fields/field.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { ComponentType } from '../../src/ecs/stores/component.ts';
import type { ResourceType } from '../../src/ecs/stores/resource.ts';
import type { Rows } from '../../src/ecs/stores/rows.ts';
import type { World } from '../../src/ecs/world.ts';
import { numberCells } from '../blending/number-column.ts';
import { timePlugin } from '../time/plugin.ts';
import { runTweens } from './run-tweens.ts';

/** Makes `tween` work, in the early phase. */
export function tweenPlugin(world: World): void {
  timePlugin(world);
  addOnce(world, runTweens, { phase: 'early' });
}

/** How a tween runs. */
export interface TweenOptions {
  /** The length of one pass: 1 by default. */
  readonly seconds?: number;
  /** Seconds before it starts. */
  readonly delay?: number;
  /** `linear` by default. */
  readonly easing?: Easing;
  /** How many more times it plays after the first, or -1 for ever. */
  readonly repeat?: number;
  /** Each play goes there and back. */
  readonly yoyo?: boolean;
  /** Ignores `Time.scale`. */
  readonly realTime?: boolean;
  /** Passed on in `TweenEnded`. */
  readonly name?: string;
}

type Goals<S extends Schema> = {
  readonly [
    Name in keyof S as S[Name]['type'] extends NumberType | 'color' ? Name : never
  ]?: S[Name]['type'] extends 'color' ? number | string : number;
};

/** Takes number and colour fields of a component from their values to new ones. Despawn the result to stop it. */
export function tween<C extends ComponentType>(
  world: World,
  target: Has<C['name']>,
  component: C,
  to: Goals<C['fields']>,
  options?: TweenOptions,
): Entity<'Tween'>;
/** Takes number and colour fields of a resource from their values to new ones. Despawn the result to stop it. */
export function tween<S extends Schema>(
  world: World,
  resource: ResourceType<S>,
  to: Goals<S>,
  options?: TweenOptions,
): Entity<'Tween'>;
export function tween(world: World, ...rest: unknown[]): Entity<'Tween'> {
  const { stores, tables } = partsOf(world);
  const isResource = kindOf(rest[0]) === 'resource';
  const [target, owner, to, options = {}] = vouch<[EntityRef | null, never, object, TweenOptions?]>(
    isResource ? [null, ...rest] : rest,
  );
  if (!world.hasSystem(runTweens))
    throw new AbleError('UNKNOWN_SYSTEM', 'Cannot tween: nothing would run it. Call tweenPlugin(world) first.');
  checkOptions(options, ['seconds', 'delay', 'easing', 'repeat', 'yoyo', 'realTime', 'name'], 'tween');
  const { delay = 0, ...timing } = options;
  demand(Number.isFinite(delay) && delay >= 0, 'delay a tween', delay, 'seconds, 0 or more');
  if (!isResource) world.get<ComponentType>(vouch(target), owner);
  const rows: Rows = isResource ? tables.resource(owner) : stores.of(owner);
  rows.check(to);

  const count = world.resource(TweenCount);
  const shared = { ...timing, target, owner: rows.layout.name, isResource, elapsed: 0 - delay, serial: count.made };
  const given = Object.keys(to).filter((field) => to[field] !== undefined);
  const parts = given.map((field) =>
    Tween({ ...shared, field, to: vouch(numberCells(rows, field).codec.encode(to[field])) }),
  );
  demand(parts.length > 0, 'tween', to, 'at least one field');
  const first = world.spawn(parts[0]);
  try {
    for (const part of parts.slice(1)) world.setParent(world.spawn(part), first);
  } catch (error) {
    world.despawn(first);
    throw error;
  }
  count.made++;
  return first;
}
