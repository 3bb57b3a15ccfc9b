import * as able from 'able-ecs';
import { expect, test } from 'vitest';

test('after gamePlugin a body falls onto a floor, tweens run, and nothing is warned of', () => {
  const { ArcadeBody, Circle, Fillable, Position, Rectangle, Solid } = able;
  const [world, warnings] = [able.createWorld(), []];
  for (let twice = 0; twice < 2; twice++) able.gamePlugin(world, { width: 320, height: 180, gravity: 900 });
  able.warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  const ball = world.spawn(ArcadeBody, Circle({ radius: 5 }), Fillable, able.Timer, able.Lifetime({ seconds: 9 }));
  world.spawn(Solid, Rectangle({ width: 100, height: 10 }), Position({ y: 60 }), Fillable, able.Button);
  able.tween(world, ball, Fillable, { alpha: 0.5 });
  for (let step = 0; step < 90; step++) world.step(1 / 60);
  expect(world.get(ball, Position).y).toBeCloseTo(50, 1);
  expect([world.get(ball, Fillable).alpha, world.draw().view.logicalWidth, warnings]).toEqual([0.5, 320, []]);
  expect(() => able.gamePlugin(world, { gravty: 1 })).toThrow(/gravty.*gravity/);
});

const LEGEND = { legend: { '#': { color: '#f80', solid: true } } };

test('gamePlugin draws an array level, and a fresh world loads it with a relation that the scene lists', () => {
  const Owns = able.defineRelation('Owns');
  const scene = able.defineScene('cave', (world) => able.gamePlugin(world), { components: [Owns] });
  const [played, fresh, backend] = [scene.createWorld(), scene.createWorld(), able.createHeadlessBackend()];
  played.spawn(Owns(able.spawnLevel(played, ['#'], LEGEND)));
  able.loadWorld(fresh, able.saveWorld(played));
  backend.render(fresh.draw());
  expect([fresh.hash(), backend.items]).toMatchObject([played.hash(), [{ color: 0xff8800 }]]);
  expect(() => able.spawnLevel(played, ['#'], { legend: { '#': { color: 'red' } } })).toThrow(/"red".*#ff8800/);
});
