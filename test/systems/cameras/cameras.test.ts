import {
  Camera,
  CameraBounds,
  cameraPlugin,
  Follow,
  Orbit,
  PanZoom,
  picturePlugin,
  Position,
  Rotation,
  screenToWorld,
  Shake,
} from 'able-ecs';
import { expect, test } from 'vitest';
import { run, worldWith } from '../../support/stage.ts';

function filming(...parts) {
  const world = worldWith(picturePlugin, cameraPlugin, cameraPlugin);
  const camera = world.spawn(...parts);
  const under = (x, y) => screenToWorld(world.draw().view, { x, y });
  const touch = (index, x, y, down) => world.input.push({ type: 'pointer', index, x, y, down });
  return { world, camera, under, touch };
}

const near = ({ x, y }) => ({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2) });

test('a camera follows with lag and slack, and stays when its target is gone', () => {
  const { world, camera } = filming(Camera);
  const target = world.spawn(Position({ x: 120, y: 5 }));
  world.add(camera, Follow({ target, lag: 1, slackX: 20, slackY: 10 }));
  run(world, 60);
  world.despawn(target);
  run(world, 5);
  expect(world.get(camera, Position)).toEqual(near({ x: 100 * (1 - 1 / Math.E), y: 0 }));
});

test('bounds hold the edges of the view, and centre a smaller world', () => {
  const { world, under } = filming(Camera({ zoom: 2 }), CameraBounds({ left: 50, right: 1000, bottom: 100 }));
  run(world, 1);
  expect(under(0, 300)).toEqual({ x: 50, y: 50 });
});

test('the size of the window reaches the simulation as input, once', () => {
  const { world, under } = filming(CameraBounds({ right: 9000, bottom: 9000 }));
  world.drawList.view.surfaceWidth = 1000;
  for (let i = 0; i < 5; i++) world.draw();
  run(world, 1);
  expect(world.input.events).toHaveLength(2);
  expect(under(0, 0)).toEqual({ x: 0, y: 0 });
});

test('dragging and the wheel keep the same point under the pointer, also on a turned camera', () => {
  const { world, camera, under, touch } = filming(PanZoom({ maxZoom: 2 }), Rotation({ angle: 0.7 }));
  const grabbed = under(100, 100);
  touch(0, 100, 100, true);
  run(world, 1);
  touch(0, 250, 180, false);
  run(world, 1);
  expect(under(250, 180)).toEqual(near(grabbed));
  world.input.push({ type: 'wheel', x: 0, y: -1e6 });
  run(world, 1);
  expect(world.get(camera, Camera).zoom).toBe(2);
  expect(under(250, 180)).toEqual(near(grabbed));
});

test('a pinch keeps a point under each finger, and lifting one causes no jump', () => {
  const { world, under, touch } = filming(PanZoom);
  const grabbed = [under(100, 100), under(200, 100)];
  touch(0, 100, 100, true);
  run(world, 1);
  touch(1, 200, 100, true);
  run(world, 1);
  touch(1, 400, 100, false);
  run(world, 3);
  expect([under(100, 100), under(400, 100)]).toEqual(grabbed.map(near));
});

test('an orbit keeps its centre straight below, and can be swapped for another controller', () => {
  const { world, camera, under } = filming(Orbit({ x: 30, y: 40, radius: 100, speed: 1 }));
  run(world, 60);
  expect(world.get(camera, Position)).toEqual(near({ x: 30 + 100 * Math.sin(1), y: 40 - 100 * Math.cos(1) }));
  expect(under(400, 400)).toEqual(near({ x: 30, y: 40 }));
  world.remove(camera, Orbit);
  world.add(camera, Follow({ target: world.spawn(Position({ x: 7 })) }));
  run(world, 1);
  expect(world.get(camera, Position)).toEqual({ x: 7, y: 0 });
});

test('a shake moves the view but not the camera, and dies away', () => {
  const { world, camera } = filming(Shake({ strength: 10 }));
  run(world, 1);
  expect(world.draw().view.x).toBeCloseTo(10 * Math.sin((2 * Math.PI * 17) / 60), 3);
  expect(world.get(camera, Position)).toEqual({ x: 0, y: 0 });
  run(world, 60);
  expect(world.draw().view).toMatchObject({ x: 0, y: 0 });
});
