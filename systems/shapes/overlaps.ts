import { SHAPES } from '../../components/shapes.ts';
import { type ComponentType, definePairOperation, type PairOperation, type World } from '../../src/index.ts';
import { Figure, Spot } from './figure.ts';
import { figuresOverlap } from './overlap.ts';
import { bindTracing } from './tracing.ts';

function bindTest(world: World, first: ComponentType, second: ComponentType): (a: number, b: number) => boolean {
  const traceFirst = bindTracing(world, first);
  const traceSecond = bindTracing(world, second);
  const one = new Figure();
  const other = new Figure();
  const scratch = new Spot();
  return (a, b) => {
    traceFirst(a, one);
    traceSecond(b, other);
    // A fixed order, so that rounding cannot tell (a, b) from (b, a).
    return a < b ? figuresOverlap(one, other, scratch) : figuresOverlap(other, one, scratch);
  };
}

/** Whether two shapes have a point in common: they cross or touch, or one lies inside the other. */
export const overlaps: PairOperation<boolean> = definePairOperation<boolean>(
  'overlaps',
  (on) =>
    SHAPES.flatMap((first, index) =>
      SHAPES.slice(index).map((second) => on([first], [second], (world) => bindTest(world, first, second))),
    ),
  { symmetric: true, exclusive: SHAPES },
);
