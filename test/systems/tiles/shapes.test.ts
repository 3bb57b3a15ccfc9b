import { describe, expect, onTestFinished, test } from 'vitest';
import {
  ArcadeBody,
  arcadePlugin,
  Collider,
  createHeadlessBackend,
  createWorld,
  definePrefab,
  loadMaps,
} from 'able-ecs';
import {
  loadWorld,
  Position,
  saveWorld,
  Solid,
  spatialQuery,
  spawnMap,
  tileGrid,
  TileLayer,
  tileMapPlugin,
  Velocity,
} from 'able-ecs';
import { hasSharedData, readShared } from '../../support/shared-data.ts';
import { dice, seeds } from '../physics/dice.ts';

const [FLIP_X, FLIP_Y, FLIP_DIAGONAL] = [2 ** 31, 2 ** 30, 2 ** 29];
const shaped = (id, ...objects) => `<tile id="${id}"><objectgroup>${objects.join('')}</objectgroup></tile>`;
const path = (points, kind = 'polygon') => `<object x="0" y="0"><${kind} points="${points}"/></object>`;
const box = (x, y, width, height) => `<object x="${x}" y="${y}" width="${width}" height="${height}"/>`;

function mapOf(tiles, rows, { width = 16, height = 16, more = '' } = {}) {
  return `<map orientation="orthogonal" width="${rows[0].length}" height="${rows.length}" tilewidth="16" tileheight="16">
    <tileset firstgid="1" tilewidth="${width}" tileheight="${height}">
      <image source="tiles.png" width="${width * 4}" height="${height}"/>${tiles}
    </tileset>
    <layer name="Ground"><data encoding="csv">${rows.flat().join()}</data></layer>${more}
  </map>`;
}

function worldOf(assets, slopes) {
  const world = createWorld({ capacity: 200, kernels: 'portable' });
  onTestFinished(() => world.destroy());
  arcadePlugin(world, { gravity: 900, slopes });
  tileMapPlugin(world, assets);
  return world;
}

async function open(file, slopes, options) {
  const assets = await loadMaps(async () => new TextEncoder().encode(file), { map: 'map.tmx' });
  const world = worldOf(assets, slopes);
  spawnMap(world, 'map', options);
  const space = spatialQuery(world, Solid);
  return { world, assets, holds: (x, y) => space.ray(x, y, x, y)?.distance === 0, space };
}

/** Where a pixel of the only sprite is drawn. */
function drawnAt(world, u, v) {
  const backend = createHeadlessBackend();
  backend.render(world.draw());
  const { x, y, width, height, flipX, flipY, flipDiagonal, rotation } = backend.items.find(
    ({ kind }) => kind === 'sprite',
  );
  const [a, b] = flipDiagonal ? [v - 0.5, u - 0.5] : [u - 0.5, v - 0.5];
  const [across, down] = [a * width * (flipX ? -1 : 1), b * height * (flipY ? -1 : 1)];
  const [cosine, sine] = [Math.cos(rotation), Math.sin(rotation)];
  return [x + across * cosine - down * sine, y + across * sine + down * cosine];
}

test.each(seeds(48))(
  'a tile collides where it is drawn, whatever its size, offset and flips (seed %i)',
  async (seed) => {
    const { between, pick } = dice(seed);
    const [width, height, slopes, isObject] = [pick([8, 16, 48]), pick([16, 32]), seed % 2 === 0, seed % 3 === 0];
    const offset = `<tileoffset x="${pick([0, 6, -20])}" y="${pick([0, 5])}"/>`;
    const corner = slopes ? path(`0,0 ${width / 2},0 0,${height / 2}`) : box(0, 0, width / 2, height / 4);
    const tiles = offset + shaped(0, corner, box(width * 0.75, height * 0.5, width / 4, height / 2));
    const cell = 1 + pick([0, FLIP_X]) + pick([0, FLIP_Y]) + (isObject ? 0 : pick([0, FLIP_DIAGONAL]));
    const turn = slopes ? between(0, 360) : pick([0, 90]);
    const more = `<objectgroup><object gid="${cell}" x="30" y="50" width="40" height="24" rotation="${turn}"/></objectgroup>`;
    const file = mapOf(tiles, [[0, isObject ? 0 : cell]], { width, height, more: isObject ? more : '' });
    const { world, holds } = await open(file, slopes, { x: between(50, 90), y: 60, tileShapes: true });
    for (let i = 0; i < 40; i++) {
      const [u, v] = [between(-0.1, 1.1), between(-0.1, 1.1)];
      const isInCorner = u > 0 && v > 0 && (slopes ? u + v < 0.5 : u < 0.5 && v < 0.25);
      expect(holds(...drawnAt(world, u, v)), `${u}, ${v}`).toBe(isInCorner || (u > 0.75 && u < 1 && v > 0.5 && v < 1));
    }
  },
);

test.each([60, 250])(
  'a hero crosses a hill of flipped and gentle tiles at %i px/s, on the ground all the way',
  async (pace) => {
    const tiles = [
      box(0, 0, 16, 16),
      path('0,16 16,0 16,16'),
      path('0,16 16,8 16,16'),
      path('0,8.3 16,-0.4 16,16 0,16'),
    ];
    const down = (gid) => gid + FLIP_X;
    const rows = [
      [0, 0, 0, 3, 4, down(2), 0, 0, 0, 0],
      [0, 0, 2, 1, 1, 1, down(4), down(3), 0, 0],
      [1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
    ];
    const { world } = await open(mapOf(tiles.map((one, i) => shaped(i, one)).join(''), rows), true);
    for (const shape of [{ width: 8, height: 12 }, { radius: 6 }]) {
      const hero = world.spawn(ArcadeBody, Collider(shape), Position({ x: 8, y: 26 }));
      for (const speed of [pace, -pace]) {
        world.set(hero, Velocity, { x: speed });
        const from = world.get(hero, Position).x;
        for (let step = 1; step <= (140 / pace) * 60; step++) {
          world.step(1 / 60);
          expect(world.get(hero, ArcadeBody).grounded, JSON.stringify([shape, speed, world.get(hero, Position)])).toBe(
            true,
          );
          expect(world.get(hero, Position).x).toBeCloseTo(from + (speed * step) / 60, 1);
        }
        expect(world.get(hero, Position).y).toBeCloseTo(26, 2);
      }
    }
  },
);

test('a line is a wall with no inside, in a tile and as an object', async () => {
  const more = `<objectgroup><properties><property name="solid" value="true"/></properties>
    ${path('100,0 120,30 140,0', 'polyline')}<object x="200" y="0" width="40" height="20"><ellipse/></object></objectgroup>`;
  const file = mapOf(shaped(0, path('0,4 16,4', 'polyline')), [[1]], { more });
  const tops = async (slopes) => {
    const { space } = await open(file, slopes);
    return [8, 110, 204].map((x) => Math.round(space.ray(x, -50, x, 50).y) + 0);
  };
  expect([await tops(false), await tops(true)]).toEqual([
    [4, 0, 0],
    [4, 15, 4],
  ]);
});

test('tile objects keep their shapes in a save, and a body takes the box around them', async () => {
  const more = `<objectgroup><object gid="1" x="0" y="16" width="16" height="16"/>
    <object gid="1" type="Crate" x="100" y="16" width="16" height="16"/></objectgroup>`;
  const file = mapOf(shaped(0, box(0, 12, 4, 4), box(8, 6, 4, 10)), [[0]], { more });
  const prefabs = [definePrefab('Crate', [ArcadeBody])];
  const { world, assets } = await open(file, false, { prefabs, tileShapes: true });
  expect(world.get(world.query(ArcadeBody).first, Collider)).toMatchObject({
    width: 12,
    height: 10,
    offsetX: -2,
    offsetY: 3,
  });
  const later = worldOf(assets, false);
  loadWorld(later, saveWorld(world));
  const space = spatialQuery(later, Solid);
  expect([2, 6, 10].map((x) => space.ray(x, -50, x, 50)?.y)).toEqual(
    [12, undefined, 6].map((y) => y && expect.closeTo(y)),
  );
  expect((await open(file, false, { prefabs })).holds(2, 14)).toBe(false);
});

test.each(seeds(12))('a moving layer carries and pushes bodies as a solid does (seed %i)', async (seed) => {
  const { between, stepLength } = dice(seed);
  const { world } = await open(
    mapOf(shaped(0, box(0, 0, 16, 16)), [
      [1, 0, 0, 0, 0, 0],
      [1, 1, 1, 1, 1, 1],
    ]),
    seed % 2 === 0,
  );
  const [layer, dt] = [world.query(TileLayer).first, stepLength()];
  const rider = world.spawn(ArcadeBody, Collider({ width: 10, height: 10 }), Position({ x: 60, y: 11 }));
  const floater = world.spawn(ArcadeBody({ gravityScale: 0 }), Collider({ radius: 2 }), Position({ x: 30, y: 4 }));
  world.step(dt);
  for (let step = 0; step < 40; step++) {
    const [x, y] = [between(100, 600), step < 20 ? 0 : between(-600, 600)];
    const place = world.get(layer, Position);
    if (seed % 3 === 0) world.add(layer, Velocity({ x, y }));
    else world.set(layer, Position, { x: place.x + x * dt, y: place.y + y * dt });
    world.step(dt);
    const [raft, at] = [layer, rider].map((one) => world.get(one, Position));
    expect([at.x - raft.x, at.y - raft.y, world.get(rider, ArcadeBody).grounded]).toEqual([
      expect.closeTo(60),
      expect.closeTo(11),
      true,
    ]);
    if (step === 19) expect(world.get(floater, Position).x).toBeCloseTo(raft.x + 18);
  }
});

describe.skipIf(!hasSharedData)('a real map', () => {
  test('holds just the points that are inside the shapes of its tiles', async () => {
    const assets = await loadMaps((url) => readShared(url), { city: 'maps/excalibur-tiled/formats/example-city.tmx' });
    const world = worldOf(assets, true);
    const { data } = assets.maps.city;
    const shapedTiles = [...data.tiles.values()].filter(({ shapes }) => shapes.length > 0);
    const drawn = shapedTiles.filter(({ shapes }) =>
      shapes.every(({ shape, rotation }) => shape === 'polygon' && rotation === 0),
    );
    expect(drawn.length).toBeGreaterThan(5);
    spawnMap(world, 'city');
    const grid = tileGrid(world, data.layers.find(({ kind }) => kind === 'tiles').name);
    const space = spatialQuery(world, TileLayer);
    const { between } = dice(1);
    for (const { gid, shapes } of drawn) {
      grid.set(-9, -9, gid);
      const centre = grid.centerOf(-9, -9);
      for (let i = 0; i < 50; i++) {
        const [u, v] = [between(0, 16), between(0, 16)];
        // By the angle that the outline sweeps around the point.
        const isInside = shapes.some(({ x, y, points }) => {
          const angles = points.flatMap((_, at) =>
            at & 1 ? [] : Math.atan2(y + points[at + 1] - v, x + points[at] - u),
          );
          const turns = angles.map((angle, at) => angle - angles.at(at - 1));
          return Math.abs(turns.reduce((sum, turn) => sum + Math.atan2(Math.sin(turn), Math.cos(turn)), 0)) > 1;
        });
        const [x, y] = [centre.x - 8 + u, centre.y - 8 + v];
        expect(space.ray(x, y, x, y) !== null, `tile ${gid} at ${u}, ${v}`).toBe(isInside);
      }
    }
  });
});
