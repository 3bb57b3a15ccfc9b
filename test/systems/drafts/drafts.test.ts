import * as able from 'able-ecs';
import { expect, test } from 'vitest';

test('a long queue of tasks is the same as one given at once, whoever looks at it first', () => {
  const [queued, given] = [0, 1].map(() => able.createWorld());
  const tasks = Array.from({ length: 200 }, (_, i) => able.wait(i + 1));
  for (const world of [queued, given]) able.taskPlugin(world);
  const actor = queued.spawn();
  const before = queued.snapshot();
  for (const task of tasks) able.queueTasks(queued, actor, task);
  able.replaceTasks(given, given.spawn(), ...tasks);
  expect(queued.hash()).toBe(given.hash());

  const held = queued.get(actor, able.Tasks).list;
  able.queueTasks(queued, actor, able.wait(0.5));
  expect([held.length, queued.store(able.Tasks).list[1].length]).toEqual([200, 201]);
  able.queueTasks(queued, actor, able.wait(0.5));
  queued.restore(before);
  able.queueTasks(queued, actor, tasks[0]);
  expect(queued.get(actor, able.Tasks).list).toEqual([held[0]]);
});

test('many tile edits read back at once, and give one state in any order', async () => {
  const file = `<map orientation="orthogonal" width="40" height="40" tilewidth="16" tileheight="16">
    <tileset firstgid="1" tilewidth="16" tileheight="16"><image source="rock.png" width="32" height="16"/></tileset>
    <layer name="Rock"><data encoding="csv">${Array(1600).fill(1).join()}</data></layer></map>`;
  const maps = await able.loadMaps(async () => new TextEncoder().encode(file), { mine: 'mine.tmx' });
  const [[world, rock], [other, otherRock]] = [0, 1].map(() => {
    const one = able.createWorld();
    able.tileMapPlugin(one, maps);
    able.spawnMap(one, 'mine');
    return [one, able.tileGrid(one, 'Rock')];
  });
  const before = world.snapshot();
  const cells = new Map();
  for (let i = 0; i < 3000; i++) {
    const [column, row, gid] = [(i * 7) % 40, (i * i) % 37, i % 3];
    expect(rock.get(column, row)?.gid ?? 0).toBe(cells.get(`${column},${row}`)?.[2] ?? 1);
    rock.set(column, row, gid);
    cells.set(`${column},${row}`, [column, row, gid]);
    if (i % 500 === 250) world.hash();
  }
  for (const cell of [...cells.values()].reverse()) {
    otherRock.set(...cell);
    other.get(otherRock.id, able.TileLayer);
  }
  expect(world.hash()).toBe(other.hash());
  rock.set(39, 39, 2);
  world.restore(before);
  expect([rock.get(39, 39).gid, rock.get(0, 0).gid]).toEqual([1, 1]);
});
