import { Circle, Hexagon, Polygon, Rectangle, SHAPES, Square } from '../../components/shapes.ts';
import { Scale } from '../../components/transforms.ts';
import { type Case, hasBit, matchesOf, membersOf, type On } from '../../src/extend.ts';
import { type ComponentType, defineOperation, type Operation, type World } from '../../src/index.ts';
import { type Formula, product, shoelace } from './area-formulas.ts';

/** 3√3 / 2: the area of a hexagon of side 1. */
const UNIT_HEXAGON_AREA = 2.598076211353316;

function caseOf(on: On<number, []>, shape: ComponentType, bindFormula: (world: World) => Formula): Case {
  return on(
    [shape],
    (world) => {
      const formula = bindFormula(world);
      const { x, y } = world.store(Scale);
      const scaled = membersOf(world, Scale).active;
      return (id) => formula.one(id) * (hasBit(scaled, id) ? Math.abs(x[id] * y[id]) : 1);
    },
    (world, shapes) => {
      const measure = bindFormula(world).bindAll(world, shapes);
      const { x, y } = world.store(Scale);
      const scaled = world.query(shape, Scale);
      const isScaled = membersOf(world, Scale).active;
      const [all, some] = [matchesOf(shapes), matchesOf(scaled)];
      return (results) => {
        measure(results);
        // Within one run of a system, a query does not show a `Scale` that came or went since it was read.
        const { ids, count } = some.agreesWith(scaled) && all.agreesWith(shapes) ? scaled : shapes;
        for (let i = 0; i < count; i++) {
          const id = ids[i];
          // A case that extends the operation may have taken this entity.
          if (hasBit(all.words, id) && hasBit(isScaled, id)) results[id] *= Math.abs(x[id] * y[id]);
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
