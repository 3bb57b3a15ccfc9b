import { area, Circle, createWorld, defineComponent, f32, Hexagon, Polygon, Rectangle, Square } from 'able-ecs';
import type { Case, Contender, Suite } from '../harness/suite.ts';
import { CircleShape, HexagonShape, PolygonShape, RectangleShape, type Shape } from '../shapes/classes.ts';
import { createDice, total } from '../shapes/dice.ts';

type Makers<T> = readonly ((width: number, height: number) => T)[];

const Area = defineComponent('Area', { value: f32() });

const dart = (width: number, height: number): number[] => [0, 0, width, height / 2, 0, height, width / 4, height / 2];

/** Each kind is as likely as any other, at every place in the list. */
function mixed<T>(count: number, makers: Makers<T>): T[] {
  const roll = createDice();
  const size = (): number => Math.fround(1 + roll() * 9);
  return Array.from({ length: count }, () => makers[Math.floor(roll() * makers.length)](size(), size()));
}

function able(count: number, kinds: number, into: 'column' | 'array'): Contender {
  return () => {
    const world = createWorld({ capacity: count });
    const makers: Makers<unknown> = [
      (radius) => world.spawn(Circle({ radius })),
      (width, height) => world.spawn(Rectangle({ width, height })),
      (side) => world.spawn(Square({ side })),
      (side) => world.spawn(Hexagon({ side })),
      (width, height) => world.spawn(Polygon({ points: dart(width, height) })),
    ];
    mixed(count, makers.slice(0, kinds));
    const areaOf = area.bind(world);
    const results = into === 'column' ? world.store(Area).value : new Float32Array(count + 1);
    return { run: () => areaOf.all(results), result: () => total(results) };
  };
}

function measure(shapes: readonly Shape[], results: Float32Array): void {
  for (let i = 0; i < shapes.length; i++) results[i] = shapes[i].area();
}

function classes(count: number, kinds: number): Contender {
  return () => {
    const makers: Makers<Shape> = [
      (radius) => new CircleShape(radius),
      (width, height) => new RectangleShape(width, height),
      (side) => new RectangleShape(side, side),
      (side) => new HexagonShape(side),
      (width, height) => new PolygonShape(dart(width, height)),
    ];
    const shapes = mixed(count, makers.slice(0, kinds));
    const results = new Float32Array(count);
    return { run: () => measure(shapes, results), result: () => total(results) };
  };
}

function compare(count: number, kinds: number, speedup?: number): Case {
  return {
    name: `area of ${count.toLocaleString('en')} mixed shapes${kinds < 5 ? ', no polygons' : ''}`,
    per: { count, item: 'shape' },
    contenders: {
      able: able(count, kinds, 'column'),
      'able, into a plain array': able(count, kinds, 'array'),
      'virtual calls': classes(count, kinds),
    },
    targets: speedup ? [{ of: 'able', against: ['virtual calls'], speedup }] : [],
  };
}

export default {
  title: 'Shapes',
  cases: [compare(1_000_000, 5, 1), compare(1_000_000, 4), compare(100_000, 5)],
} satisfies Suite;
