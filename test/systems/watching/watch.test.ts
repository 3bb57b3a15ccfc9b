import { createWorld, defineResource, i32, Position, watch } from 'able-ecs';
import { act, createElement, StrictMode, useSyncExternalStore } from 'react';
import { create } from 'react-test-renderer';
import { afterEach, expect, test, vi } from 'vitest';

const Score = defineResource('Score', { points: i32() });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('React shows a value and a query, renders only when they change, and outlasts the world', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  const world = createWorld();
  const stores = [watch(world, () => ({ ...world.resource(Score) })), watch(world, world.query(Position))];
  let renders = 0;
  function Panel() {
    const [score, things] = stores.map(({ subscribe, getSnapshot }) => useSyncExternalStore(subscribe, getSnapshot));
    renders++;
    return `${score.points} points, ${things.length} things`;
  }
  const page = await act(async () => create(createElement(StrictMode, null, createElement(Panel))));
  world.resource(Score).points = 5;
  world.spawn(Position);
  await act(async () => world.step(1));
  expect(page.toJSON()).toBe('5 points, 1 things');
  const before = renders;
  await act(async () => world.step(1));
  expect(renders).toBe(before);
  world.destroy();
  await act(async () => page.update(createElement(Panel)));
  expect(page.toJSON()).toBe('5 points, 1 things');
  await act(async () => page.unmount());
  expect(errors.mock.calls.filter(([message]) => !/react-test-renderer is deprecated/.test(message))).toEqual([]);
});

test("as Svelte's contract asks, a listener hears the value at once, then each change, until it stops", () => {
  const world = createWorld();
  const [heard, first] = [[], world.spawn(Position)];
  const moment = world.snapshot();
  const stop = watch(world, world.query(Position)).subscribe((things) => heard.push(things));
  world.despawn(first);
  const second = world.spawn(Position);
  world.step(1);
  world.step(1);
  world.restore(moment);
  world.draw();
  stop();
  world.despawn(first);
  world.step(1);
  expect(heard).toEqual([[first], [second], [first]]);
});
