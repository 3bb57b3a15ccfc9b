import { checkKind, demand } from '../../checks/definitions.ts';
import type { Id } from '../../ecs/entities/proof.ts';
import type { NumberType, Schema } from '../../ecs/fields/field.ts';
import type { NumberArray } from '../../ecs/memory/arena.ts';
import { type Parts, partsOf } from '../../ecs/parts.ts';
import { bitsBehind } from '../../ecs/queries/query.ts';
import type { Term } from '../../ecs/queries/terms.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { World } from '../../ecs/world.ts';
import { instantiate } from '../simd/assemble.ts';
import { blockCountOf } from '../simd/word-loop.ts';
import { type Fold, LANES, mergeLanes } from './fold.ts';
import { bindPortableFold } from './portable-fold.ts';
import { compileFold, type SimdFold } from './simd-fold.ts';

/** One field over the entities that match when a method is called. Only `reduce` allocates. */
export interface Aggregate<N extends string = never> {
  /** Added in double precision. 0 for no entities. */
  sum(): number;
  /** 0 for no entities. */
  average(): number;
  /** `Infinity` for no entities. */
  minimum(): number;
  /** `-Infinity` for no entities. */
  maximum(): number;
  /** Any other aggregate, in ascending id. `initial` for no entities. */
  reduce<Total>(combine: (total: Total, value: number, id: Id<N>) => Total, initial: Total): Total;
}

type NumberFields<S extends Schema> = {
  [Name in keyof S]: S[Name]['type'] extends NumberType ? Name : never;
}[keyof S] &
  string;

function createLanes({ arena }: Parts): Float64Array {
  return arena.allocate(Float64Array, LANES);
}

/**
 * Binds the sum, average, minimum and maximum of a number field, over the entities that have the component and match
 * any further query terms. Call it in a system's set-up, and the methods in its step.
 */
export function aggregate<C extends ComponentType>(
  world: World,
  component: C,
  field: NumberFields<C['fields']>,
  ...terms: readonly Term[]
): Aggregate<C['name']> {
  const parts = partsOf(world);
  checkKind(component, 'component', 'aggregate a field');
  const names = Object.keys(component.fields).filter((name) => /^[fiu]\d/.test(component.fields[name].type));
  demand(
    names.includes(field),
    `aggregate ${component.name}`,
    field,
    `one of its number fields: ${names.join(', ') || 'it has none'}`,
  );
  const type = component.fields[field].type as NumberType;
  const query = world.query(component, ...terms);
  const matches = bitsBehind(query);
  const column = parts.stores.of(component).columns[field] as NumberArray;
  const lanes = parts.extension(createLanes, createLanes);
  const { memory } = parts.arena;

  function bindEngine(fold: Fold): () => void {
    if (memory === null) return bindPortableFold(fold, column, matches, lanes);
    const run = parts.extension(
      `fold ${fold} ${type}`,
      () => instantiate<SimdFold>(compileFold(fold, type), memory).run,
    );
    const [words, blockCounts, from, to] = [matches.words, matches.blockCounts, column, lanes].map(
      (array) => array.byteOffset | 0,
    );
    return () => run(0, blockCountOf(matches), words, blockCounts, from, to);
  }

  /** Leaves the result in lane 0. Returning it would box it, unless V8 inlined all of this. */
  function bind(fold: Fold): () => void {
    let run: (() => void) | undefined;
    return () => {
      matches.refresh();
      (run ??= bindEngine(fold))();
      mergeLanes(fold, lanes);
    };
  }

  const [sum, minimum, maximum] = [bind('sum'), bind('minimum'), bind('maximum')];
  const average = (): void => {
    sum();
    lanes[0] /= matches.count || 1;
  };
  // Short enough that V8 always inlines it.
  const resultOf = (fold: () => void) => (): number => {
    fold();
    return lanes[0];
  };

  return {
    sum: resultOf(sum),
    average: resultOf(average),
    minimum: resultOf(minimum),
    maximum: resultOf(maximum),
    reduce(combine, initial) {
      demand(typeof combine === 'function', `reduce ${component.name}.${field}`, combine, 'a function');
      let total = initial;
      for (const id of query) total = combine(total, column[id], id as Id<C['name']>);
      return total;
    },
  };
}
