import { createWorld, defineStates, states } from 'able-ecs';
import { expect, test } from 'vitest';

test('a state is changing from the request until the next step', () => {
  const world = createWorld();
  const flow = states(world, defineStates(['play', 'over']));
  world.step(1 / 60);
  expect(flow.changing).toBe(false);
  flow.overlay('over');
  expect([flow.current, flow.changing]).toEqual(['play', true]);
  world.step(1 / 60);
  expect([flow.current, flow.changing]).toEqual(['over', false]);
});
