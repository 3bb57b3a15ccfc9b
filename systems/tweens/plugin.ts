import { type Easing, Tween, TweenCount } from '../../components/tweens.ts';
import type { FieldValues, NumberType } from '../../src/extend.ts';
import { checkOptions, codecOf, demand, provideSystem, rowsOf } from '../../src/extend.ts';
import type { ComponentType, Entity, Has, ResourceType, Schema, World } from '../../src/index.ts';
import { AbleError } from '../../src/index.ts';
import { timePlugin } from '../time/plugin.ts';
import { makeTweensLast } from './lasting.ts';
import { tweenedField } from './owners.ts';
import { runTweens } from './run-tweens.ts';

/** Makes `tween` work, in the early phase. */
export function tweenPlugin(world: World): void {
  timePlugin(world);
  makeTweensLast(world);
  provideSystem(world, runTweens, { phase: 'early' });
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

type TweenCall = [target: Entity<string>, owner: ComponentType, to: FieldValues, options?: TweenOptions];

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
  const isResource = typeof rest[0] === 'object' && rest[0] !== null;
  const [target, owner, to, options = {}] = (isResource ? [null, ...rest] : rest) as TweenCall;
  if (!world.hasSystem(runTweens))
    throw new AbleError('UNKNOWN_SYSTEM', 'Cannot tween: nothing would run it. Call tweenPlugin(world) first.');
  checkOptions(options, ['seconds', 'delay', 'easing', 'repeat', 'yoyo', 'realTime', 'name'], 'tween');
  const { delay = 0, ...timing } = options;
  demand(Number.isFinite(delay) && delay >= 0, 'delay a tween', delay, 'seconds, 0 or more');
  if (!isResource) world.get(target, owner);
  rowsOf(world, owner).check(to);

  const count = world.resource(TweenCount);
  const shared = { ...timing, target, owner: owner.name, isResource, elapsed: 0 - delay, serial: count.made };
  const given = Object.keys(to).filter((field) => to[field] !== undefined);
  const parts = given.map((field) =>
    Tween({ ...shared, field, to: Number(codecOf(tweenedField(owner, field)).encode(to[field])) }),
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
