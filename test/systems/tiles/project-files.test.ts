import { expect, test } from 'vitest';
import { able, temporaryProject } from '../../support/command.ts';

const project = temporaryProject({
  'public/levels/one.tmx': `<map orientation="orthogonal" width="3" height="2" tilewidth="8" tileheight="8">
    <layer name="Ground"><data encoding="csv">0,0,0,0,0,0</data></layer></map>`,
  ...Object.fromEntries(
    ['one', 'two'].map((name) => [
      `${name}.ts`,
      `import { defineScene, loadMaps, spawnMap, tileGrid, tileMapPlugin, Timer } from 'able-ecs';
      export default defineScene('map', (world, _options, assets) => {
        tileMapPlugin(world, assets);
        spawnMap(world, 'level');
        world.spawn(Timer);
      }, {
        assets: (read) => loadMaps(read, { level: 'levels/${name}.tmx' }),
        report: (world) => [tileGrid(world, 'Ground').columns, tileGrid(world, 'Ground').rows, tileGrid(world, 'No').rows],
      });`,
    ]),
  ),
});

test.concurrent(
  'a map under public/ is found by its path in the page, and a run warns of a forgotten plugin',
  async () => {
    const { stdout, stderr } = await able(project, 'run', 'one.ts', '--json');
    expect(JSON.parse(stdout).report).toEqual([3, 2, 0]);
    expect(stderr).toContain('Call timerPlugin(world)');
  },
  60_000,
);

test.concurrent(
  'a missing map is reported once, by the path that was asked for',
  async () => {
    const { stderr } = await able(project, 'run', 'two.ts');
    expect(stderr).toContain('Cannot open levels/two.tmx: ENOENT');
    expect(stderr).not.toContain('public');
  },
  60_000,
);
