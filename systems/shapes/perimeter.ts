import { SHAPES } from '../../components/shapes.ts';
import { type ComponentType, defineOperation, type Operation, type World } from '../../src/index.ts';
import { Figure } from './figure.ts';
import { measureOutline } from './outline-length.ts';
import { bindTracing } from './tracing.ts';

/** The function leaves its result in the array that it returns. */
function bindMeasure(world: World, shape: ComponentType): (id: number) => Float64Array {
  const trace = bindTracing(world, shape);
  const figure = new Figure();
  const length = new Float64Array(1);
  return (id) => {
    trace(id, figure);
    measureOutline(figure, length);
    return length;
  };
}

/** The length of a shape's outline, in pixels, after any `Scale`. A circle scaled unevenly is an ellipse. */
export const perimeter: Operation<number> = defineOperation<number>(
  'perimeter',
  (on) =>
    SHAPES.map((shape) =>
      on(
        [shape],
        (world) => {
          const measure = bindMeasure(world, shape);
          return (id) => measure(id)[0];
        },
        (world, shapes) => {
          const measure = bindMeasure(world, shape);
          return (results) => {
            const { ids, count } = shapes;
            for (let i = 0; i < count; i++) results[ids[i]] = measure(ids[i])[0];
          };
        },
      ),
    ),
  { exclusive: SHAPES },
);
