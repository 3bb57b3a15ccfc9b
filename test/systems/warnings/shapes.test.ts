import { expect, test } from 'vitest';
import {
  ArcadeBody,
  arcadePlugin,
  Collider,
  collisions,
  createWorld,
  defineComponent,
  Hexagon,
  loadMaps,
} from 'able-ecs';
import { Polygon, Rectangle, Rotation, Solid, spawnMap, Sprite, Square, tileMapPlugin, warningPlugin } from 'able-ecs';

function warningsOf(slopes, fill, each = () => {}) {
  const world = createWorld({ capacity: 50, kernels: 'portable' });
  const warnings = [];
  warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  arcadePlugin(world, { slopes });
  world.spawn(ArcadeBody, Collider({ radius: 2 }));
  fill(world);
  for (let step = 0; step < 32; step++) {
    each(world, step);
    world.step(1 / 60);
  }
  world.destroy();
  return warnings.filter((message) => !message.includes('picturePlugin'));
}

const wedge = Polygon({ points: [0, 0, 9, 0, 9, 9] });
const naming = (word) => (word ? [expect.stringContaining(word)] : []);

test.each([
  [[Solid, wedge], 'slopes: true', ''],
  [[Collider, Hexagon], 'slopes: true', ''],
  [[Solid, Rectangle({ width: 9 }), Rotation({ angle: Math.PI / 2 })], 'slopes: true', ''],
  [[ArcadeBody, wedge], 'Collider a size', 'Collider a size'],
  [[Solid, Sprite], 'Collider a size', 'Collider a size'],
  [[Solid, wedge, Collider({ radius: 3 })], '', ''],
  [[Solid, Square, Rotation({ angle: Math.PI / 2 })], '', ''],
  [[Collider, Square, Rotation({ angle: 1 })], '', ''],
])('a shape that will not collide is named, with and without slopes (%#)', (parts, without, withSlopes) => {
  const warnings = [false, true].map((slopes) => warningsOf(slopes, (world) => world.spawn(...parts)));
  expect(warnings).toEqual([naming(without), naming(withSlopes)]);
});

const solids = (object) =>
  `<objectgroup><properties><property name="solid" value="true"/></properties>${object}</objectgroup>`;

test.each([
  ['orthogonal', 1, '', 'slopes: true', ''],
  [
    'orthogonal',
    2,
    solids('<object x="0" y="0"><polygon points="0,0 9,0 9,9 0,9"/></object><object x="4" y="4"/>'),
    '',
    '',
  ],
  ['orthogonal', 0, solids('<object x="0" y="0"><polygon points="0,0 9,0 9,9"/></object>'), 'slopes: true', ''],
  ['orthogonal', 0, solids('<object gid="2" x="0" y="0" width="16" height="16"/>'), 'tileShapes', 'tileShapes'],
  ['isometric', 2, '', 'isometric', 'isometric'],
])('so is one in a map, if it is used there (%#)', async (orientation, cell, more, without, withSlopes) => {
  const file = `<map orientation="${orientation}" width="1" height="1" tilewidth="16" tileheight="16">
    <tileset firstgid="1" tilewidth="16" tileheight="16"><image source="a.png" width="32" height="16"/>
      <tile id="0"><objectgroup><object x="0" y="0"><polygon points="0,16 16,0 16,16"/></object></objectgroup></tile>
      <tile id="1"><objectgroup><object x="0" y="8" width="16" height="8"/></objectgroup></tile>
    </tileset><layer name="Ground"><data encoding="csv">${cell}</data></layer>${more}</map>`;
  const assets = await loadMaps(async () => new TextEncoder().encode(file), { map: 'map.tmx' });
  const fill = (world) => (tileMapPlugin(world, assets), spawnMap(world, 'map'));
  expect([false, true].map((slopes) => warningsOf(slopes, fill))).toEqual([naming(without), naming(withSlopes)]);
});

test('a kind of thing that has had a collider, however briefly, need not keep one', () => {
  const Item = defineComponent('Item');
  const play = (...parts) =>
    warningsOf(
      false,
      (world) => collisions(world, ArcadeBody, Item),
      (world, step) => {
        if (step === 5) world.spawn(Item, ...parts);
        if (step === 7) world.remove(world.query(Item).first, Collider);
      },
    );
  expect([play(Collider), play()]).toEqual([[], naming('Nothing with Item')]);
});
