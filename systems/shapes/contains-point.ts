import { SHAPES } from '../../components/shapes.ts';
import { defineOperation, type Operation, type Point } from '../../src/index.ts';
import { checkPoint, figureContains } from './contains.ts';
import { Figure } from './figure.ts';
import { bindTracing } from './tracing.ts';

type Where = [point: Readonly<Point>];

/** Whether a point of the world, such as the pointer, is inside a shape or on its edge. */
export const containsPoint: Operation<boolean, Where> = defineOperation<boolean, Where>(
  'containsPoint',
  (on) =>
    SHAPES.map((shape) =>
      on([shape], (world) => {
        const trace = bindTracing(world, shape);
        const figure = new Figure();
        return (id, point) => {
          checkPoint(point, 'test whether a shape contains a point');
          trace(id, figure);
          return figureContains(figure, point);
        };
      }),
    ),
  { exclusive: SHAPES },
);
