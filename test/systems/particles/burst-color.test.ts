import { expect, test } from 'vitest';
import { burst, createWorld, definePrefab, Fillable, Lifetime, particlePlugin, Sprite, Velocity } from 'able-ecs';

test("a burst's colour replaces the fill and tint of that burst alone", () => {
  const Spark = definePrefab('Spark', [Velocity, Lifetime, Fillable({ color: 1 }), Sprite({ tint: 2 })], { pool: 4 });
  const world = createWorld();
  particlePlugin(world, [Spark]);
  burst(world, Spark, { x: 0, y: 0, count: 1, color: 0 });
  burst(world, Spark, { x: 0, y: 0, count: 1 });
  expect(() => burst(world, Spark, { x: 0, y: 0, count: 1, color: -1 })).toThrow('colour');
  const colors = [...world.query(Spark)].flatMap((id) => [world.get(id, Fillable).color, world.get(id, Sprite).tint]);
  expect(colors).toEqual([0, 0, 1, 2]);
});
