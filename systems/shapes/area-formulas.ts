import { columnKernel, matchesOf, memoryOf, polygonArea, type Results } from '../../src/extend.ts';
import type { Query, World } from '../../src/index.ts';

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
      const matches = matchesOf(shapes);
      const memory = memoryOf(world);
      const kernels = new WeakMap<object, () => void>();
      const kernelFor = (out: Float32Array): (() => void) => {
        const run = columnKernel(
          world,
          { first, second, out },
          (row) => row.out.set(row.first.mul(factor).mul(row.second)),
          shapes,
        );
        kernels.set(out, run);
        return run;
      };
      return (results) => {
        const isColumn = results instanceof Float32Array && results.length === first.length && memory.holds(results);
        if (isColumn && matches.agreesWith(shapes)) (kernels.get(results) ?? kernelFor(results))();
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
