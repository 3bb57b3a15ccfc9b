import { Scale } from '../../components/scale.ts';
import { Circle, Hexagon, Polygon, Rectangle, Square } from '../../components/shapes.ts';
import { polygonArea } from '../../src/geometry/polygon.ts';
import { hasBit } from '../../src/memory/bits.ts';
import { defineOperation } from '../../src/operations/operation.ts';
import type { Case, On, Operation, Results } from '../../src/operations/types.ts';
import { activeBits } from '../../src/queries/active-bits.ts';
import type { Query } from '../../src/queries/query.ts';
import { matchesOf } from '../../src/queries/query.ts';
import type { ComponentType } from '../../src/stores/component.ts';
import type { World } from '../../src/world/world.ts';
import { SHAPES } from './tracing.ts';

/** 3√3 / 2: the area of a hexagon of side 1. */
const UNIT_HEXAGON = 2.598076211353316;

/** The area of one kind of shape before scaling. */
interface Formula {
  one(id: number): number;
  all(shapes: Query, results: Results<number>): void;
}

function product(factor: number, first: Float32Array, second = first): Formula {
  return {
    one: (id) => factor * first[id] * second[id],
    all({ ids, count }, results) {
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        results[id] = factor * first[id] * second[id];
      }
    },
  };
}

/** Rings are frozen, so `all` measures one again only when another takes its place in the list. */
function shoelace(rings: readonly (readonly number[])[]): Formula {
  const measured: (readonly number[] | null)[] = [];
  let areas = new Float64Array(0);
  return {
    one: (id) => polygonArea(rings[id]),
    all({ ids, count }, results) {
      if (count > areas.length) {
        areas = new Float64Array(count + (count >> 1));
        measured.fill(null);
        while (measured.length < areas.length) measured.push(null);
      }
      const known = areas;
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        if (rings[id] !== measured[i]) known[i] = polygonArea((measured[i] = rings[id]));
        results[id] = known[i];
      }
    },
  };
}

function caseOf(on: On<number, []>, shape: ComponentType, bindFormula: (world: World) => Formula): Case {
  return on(
    [shape],
    (world) => {
      const formula = bindFormula(world);
      const { x, y } = world.store(Scale);
      const scaled = activeBits(world, Scale);
      return (id) => formula.one(id) * (hasBit(scaled, id) ? Math.abs(x[id] * y[id]) : 1);
    },
    (world, shapes) => {
      const formula = bindFormula(world);
      const { x, y } = world.store(Scale);
      const scaled = world.query(shape, Scale);
      const { words } = matchesOf(shapes);
      return (results) => {
        formula.all(shapes, results);
        const { ids, count } = scaled;
        for (let i = 0; i < count; i++) {
          const id = ids[i];
          // A case that extends the operation may have taken this entity.
          if (hasBit(words, id)) results[id] *= Math.abs(x[id] * y[id]);
        }
      };
    },
  );
}

/** The area of a shape, in square pixels, after any `Scale`. Never negative. */
export const area: Operation<number> = defineOperation<number>(
  'area',
  (on) => [
    caseOf(on, Circle, (world) => product(Math.PI, world.store(Circle).radius)),
    caseOf(on, Rectangle, (world) => product(1, world.store(Rectangle).width, world.store(Rectangle).height)),
    caseOf(on, Square, (world) => product(1, world.store(Square).side)),
    caseOf(on, Hexagon, (world) => product(UNIT_HEXAGON, world.store(Hexagon).side)),
    caseOf(on, Polygon, (world) => shoelace(world.store(Polygon).points)),
  ],
  { exclusive: SHAPES },
);
