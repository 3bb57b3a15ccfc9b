import { createWorld, picturePlugin, Position, Sprite, toSvg } from 'able-ecs';
import { expect, test } from 'vitest';
import { drawn, addSheet } from '../../support/stage.ts';
import { readItems } from '../../../backends/headless/read-items.ts';
import { createCrowd } from './crowd.ts';

/** Draws a frame as for a back end that takes runs. */
function drawWithRuns(world, alpha = 1) {
  world.drawList.imagesPerRun = 8;
  return world.draw(alpha);
}

const runsIn = (list) => list.runs.filter((run) => run.count > 0).length;

/** What decides the pixels of each item whose centre is in view. The two ways differ in how closely they cull. */
function looks(items) {
  return items
    .map((item) => {
      const [width, height] = [item.width * item.scaleX, item.height * item.scaleY];
      const [right, down] = [(0.5 - item.anchorX) * width, (0.5 - item.anchorY) * height];
      const x = item.x + right * Math.cos(item.rotation) - down * Math.sin(item.rotation);
      const y = item.y + right * Math.sin(item.rotation) + down * Math.cos(item.rotation);
      const { image, frame, color, flipX, flipY, layer, order, screen } = item;
      const exact = [image, frame, color, flipX, flipY, layer, order, screen].join();
      return { exact, near: [x, y, width, height, item.rotation, item.alpha] };
    })
    .filter(({ near: [x, y] }) => x > 0 && x < 600 && y > 0 && y < 400);
}

function createRow(count) {
  const world = createWorld({ capacity: count });
  picturePlugin(world);
  addSheet(world);
  const entities = Array.from({ length: count }, (_, i) =>
    world.spawn(Sprite({ image: 'sheet' }), Position({ x: i / 4 })),
  );
  return { world, entities };
}

test.each([0, 0.3, 1])('runs hold what single items would, in the same order (alpha %d)', (alpha) => {
  const world = createCrowd({ seed: 1 + alpha * 10 });
  const expected = looks(readItems(world.draw(alpha)));
  const list = drawWithRuns(world, alpha);
  expect(runsIn(list)).toBe(2);
  expect(list.count).toBeLessThan(400);
  const found = looks(readItems(list));
  expect(found.length).toBeGreaterThan(1500);
  expect(found.map(({ exact }) => exact)).toEqual(expected.map(({ exact }) => exact));
  const errors = found.flatMap(({ near }, i) => near.map((value, j) => Math.abs(value - expected[i].near[j])));
  // An alpha is rounded to a byte.
  expect(Math.max(...errors)).toBeLessThan(0.0021);
});

test('a run culls what is out of view or NaN, but not what reaches into view', () => {
  const { world, entities } = createRow(1024);
  const { x } = world.store(Position);
  x.fill(5000);
  [-19, -31, NaN, 819, 831, Infinity].forEach((value, i) => (x[world.id(entities[i])] = value));
  x[world.id(entities[1023])] = 7;
  const list = drawWithRuns(world);
  expect(list.count).toBe(1);
  expect(readItems(list).map(({ x }) => x)).toEqual([-19, 819, 7]);
  x.fill(5000);
  expect(drawWithRuns(world).count).toBe(0);
});

test('a run follows names that were written to the columns, and an image that was replaced', () => {
  const { world, entities } = createRow(1100);
  drawWithRuns(world);
  world.store(Sprite).frame[world.id(entities[70])] = 'f1';
  const widths = () =>
    readItems(drawWithRuns(world))
      .slice(69, 72)
      .map(({ width }) => width);
  expect(widths()).toEqual([40, 10, 40]);
  world.store(Sprite).frame[world.id(entities[70])] = '';
  expect(widths()).toEqual([40, 40, 40]);
  world.drawList.images.add('sheet', { width: 6, height: 6 });
  expect(widths()).toEqual([6, 6, 6]);
  world.set(entities[70], Sprite, { image: 'hero' });
  expect(() => drawWithRuns(world)).toThrow('hero');
});

test('sprites are single items with too many images, without SIMD, and for a back end that takes no runs', () => {
  for (const options of [{ images: 12 }, { kernels: 'portable' }]) {
    const world = createCrowd(options);
    const { count } = world.draw();
    expect([drawWithRuns(world).count, runsIn(world.drawList)]).toEqual([count, 0]);
  }
  const { world } = createRow(2000);
  expect(toSvg(drawWithRuns(world), { readFile: () => undefined })).toContain('<svg');
  expect([world.drawList.count, runsIn(world.drawList)]).toEqual([2000, 0]);
  expect(world.draw().count).toBe(2000);
  expect(drawn(world)).toHaveLength(2000);
});
