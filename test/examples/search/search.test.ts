import { toSvg } from 'able-ecs';
import { afterEach, expect, test } from 'vitest';
import { BOARD_TOP, boardLeft, CELL } from '../../../examples/search/layout.ts';
import scene from '../../../examples/search/scene.ts';
import { COLUMNS, Race } from '../../../examples/search/state.ts';

const worlds = [];
afterEach(() => worlds.splice(0).forEach((world) => world.destroy()));

function start(seed = 1) {
  const world = scene.createWorld({ seed });
  worlds.push(world);
  const send = (name, data = null) => (world.input.send(name, data), world.step(1 / 60));
  const drag = (board, from, to) => {
    for (const [[column, row], down] of [
      [from, true],
      [to, true],
      [to, false],
    ]) {
      world.input.point(boardLeft(board) + (column + 0.5) * CELL, BOARD_TOP + (row + 0.5) * CELL, down);
      world.step(1 / 60);
    }
  };
  return { world, send, drag, finish: () => (send('finish'), scene.report(world).searches) };
}

test.each([1, 2, 3, 4])('in maze %i the queue makes the fewest moves, and the priority pays least', (seed) => {
  const [queue, stack, priority] = start(seed).finish();
  expect(queue.moves).toBeLessThanOrEqual(Math.min(stack.moves, priority.moves));
  expect(priority.cost).toBeLessThanOrEqual(Math.min(queue.cost, stack.cost));
  expect(priority.cost).toBeGreaterThanOrEqual(10 + 20);
});

test('the pointer moves the goal, builds a wall without gaps and opens it again', () => {
  const { world, send, drag, finish } = start();
  send('clear');
  drag(2, [15, 29], [8, 13]);
  expect(world.resource(Race).goal).toBe(13 * COLUMNS + 8);
  expect(finish()[2].cost).toBe(3 + 4);
  drag(0, [0, 11], [20, 11]);
  expect(finish().map(({ moves }) => moves)).toEqual([null, null, null]);
  send('brush', 'mud');
  drag(1, [6, 11], [6, 11]);
  expect(finish()[2].cost).toBe(3 + 4 + 4);
});

test('the picture follows a rollback', () => {
  const { world, send } = start();
  world.step(1);
  const snapshot = world.snapshot();
  const picture = toSvg(world.draw());
  expect(picture).toContain('>60<');
  send('maze');
  world.step(3);
  expect(toSvg(world.draw())).not.toBe(picture);
  world.restore(snapshot);
  expect(toSvg(world.draw())).toBe(picture);
});
