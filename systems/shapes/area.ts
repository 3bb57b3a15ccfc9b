import { Circle, Hexagon, Polygon, Rectangle, SHAPES, Square } from '../../components/shapes.ts';
import { Scale } from '../../components/transforms.ts';
import { hasBit } from '../../src/ecs/memory/bits.ts';
import { activeBits } from '../../src/ecs/queries/active-bits.ts';
import { matchesOf } from '../../src/ecs/queries/query.ts';
import type { ComponentType } from '../../src/ecs/stores/component.ts';
import type { World } from '../../src/ecs/world.ts';
import { bitsAgree } from '../../src/kernels/simd/reachable.ts';
import { defineOperation } from '../../src/operations/operation.ts';
import type { Case, On, Operation } from '../../src/operations/types.ts';
import { type Formula, product, shoelace } from './area-formulas.ts';

/** 3√3 / 2: the area of a hexagon of side 1. */
const UNIT_HEXAGON_AREA = 2.598076211353316;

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
      const measure = bindFormula(world).bindAll(world, shapes);
      const { x, y } = world.store(Scale);
      const scaled = world.query(shape, Scale);
      const isScaled = activeBits(world, Scale);
      const { words } = matchesOf(shapes);
      return (results) => {
        measure(results);
        // Within one run of a system, a query does not show a `Scale` that came or went since it was read.
        const { ids, count } = bitsAgree(scaled) && bitsAgree(shapes) ? scaled : shapes;
        for (let i = 0; i < count; i++) {
          const id = ids[i];
          // A case that extends the operation may have taken this entity.
          if (hasBit(words, id) && hasBit(isScaled, id)) results[id] *= Math.abs(x[id] * y[id]);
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
    caseOf(on, Hexagon, (world) => product(UNIT_HEXAGON_AREA, world.store(Hexagon).side)),
    caseOf(on, Polygon, (world) => shoelace(world.store(Polygon).points)),
  ],
  { exclusive: SHAPES },
);
