import { partsOf } from '../../src/ecs/parts.ts';
import { matchesOf, type Query } from '../../src/ecs/queries/query.ts';
import type { World } from '../../src/ecs/world.ts';
import { bitsAgree, isFloatColumn } from '../../src/kernels/simd/reachable.ts';
import { polygonArea } from '../../src/maths/polygon.ts';
import type { Results } from '../../src/operations/types.ts';
import { bindSimdProduct } from './simd-product.ts';

/** The area of one kind of shape, before scaling. */
export interface Formula {
  one(id: number): number;
  bindAll(world: World, shapes: Query): (results: Results<number>) => void;
}

/** A constant times two lengths. */
export function product(factor: number, first: Float32Array, second = first): Formula {
  const rounded = Math.fround(factor);

  function exactly({ ids, count }: Query, results: Results<number>): void {
    for (let i = 0; i < count; i++) results[ids[i]] = factor * first[ids[i]] * second[ids[i]];
  }

  /** Rounds as SIMD does, so that both engines store the same bits. */
  function inSingles({ ids, count }: Query, results: Float32Array): void {
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      results[id] = Math.fround(rounded * first[id]) * second[id];
    }
  }

  return {
    one: (id) => factor * first[id] * second[id],
    bindAll(world, shapes) {
      const { arena, stores } = partsOf(world);
      const simd = arena.memory && bindSimdProduct(arena.memory, { factor, first, second }, matchesOf(shapes));
      return (results) => {
        if (simd !== null && isFloatColumn(stores, results) && bitsAgree(shapes)) simd(results);
        else if (results instanceof Float32Array) inSingles(shapes, results);
        else exactly(shapes, results);
      };
    },
  };
}

type Ring = readonly number[];

function recall(
  { ids, count }: Query,
  rings: readonly Ring[],
  measured: (Ring | null)[],
  areas: Float64Array,
  results: Results<number>,
): void {
  for (let i = 0; i < count; i++) {
    const id = ids[i];
    // Unlike `!==`, `Object.is` compares the references before it reads the rings, which are not in the cache.
    if (!Object.is(rings[id], measured[i])) areas[i] = polygonArea((measured[i] = rings[id]));
    results[id] = areas[i];
  }
}

/** Rings are frozen, so in bulk one is measured again only when another takes its place in the list. */
export function shoelace(rings: readonly Ring[]): Formula {
  return {
    one: (id) => polygonArea(rings[id]),
    bindAll(_, shapes) {
      const measured: (Ring | null)[] = [];
      let areas = new Float64Array(0);
      return (results) => {
        if (shapes.count > areas.length) {
          areas = new Float64Array(shapes.count + (shapes.count >> 1));
          measured.fill(null);
          while (measured.length < areas.length) measured.push(null);
        }
        recall(shapes, rings, measured, areas, results);
      };
    },
  };
}
