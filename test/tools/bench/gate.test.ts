import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { benchScene, checkScene } from 'able-ecs/bench';
import { able, temporaryProject, writeFiles } from '../../support/command.ts';
import formatOne from './format-1.json' with { type: 'json' };

const project = temporaryProject({
  '.gitignore': 'node_modules\nmade.txt',
  'node_modules/untracked/index.js': 'exports.extra = "old";',
  'game/work.ts': 'export const passes = 1;',
  'game/last.txt': 'Gone',
  'game/made.txt': '-',
  'public/level.txt': '1',
  'game/scene.ts': `
    import { defineScene, defineSystem } from 'able-ecs';
    import { existsSync } from 'node:fs';
    import { extra } from 'untracked';
    import { passes } from './work';
    const kept: unknown[] = [null];
    const beside = (name) => new URL(name, import.meta.url).href;
    const files = [beside('last.txt'), beside('made.txt'), ...(existsSync('public/level.txt') ? ['level.txt'] : [])];
    const cells = new Float64Array(2000).fill(0.5);
    export default defineScene('game', (world, options, assets) => {
      const add = (name, step, phase = 'update') => world.addSystem(defineSystem(name, () => step), { phase });
      add('work', (dt) => {
        for (let pass = 0; pass < passes; pass++) for (let i = 0; i < cells.length; i++) cells[i] += dt;
      });
      add('once', (dt) => { cells[0] = cells[1] * dt + 0.25; });
      add('litter', () => { kept[0] = { cells }; }, 'draw');
      add('buffer', () => { kept[0] = new Uint8Array(4000); });
      add(extra + assets.last, () => { while (options.hang); });
    }, { assets: async (read) => ({ last: (await Promise.all(files.map(read))).join('') }) });`,
});
const scene = join(project, 'game/scene.ts');
const git = (...parameters) =>
  execFileSync(
    'git',
    ['-c', 'user.name=a', '-c', 'user.email=a@example.com', '-c', 'commit.gpgsign=false', ...parameters],
    {
      cwd: project,
      encoding: 'utf8',
    },
  );

git('init', '--quiet');
git('add', '.');
git('commit', '--quiet', '--message', 'First');
writeFiles(project, { 'game/work.ts': 'export const passes = 30;', 'game/last.txt': 'New', 'public/level.txt': '2' });
git('add', 'game/work.ts');

describe.concurrent('the gate', () => {
  test('compares with a commit, names each fault, and leaves the repository alone', async () => {
    const state = () => [git('--no-optional-locks', 'status', '--short'), readFileSync(join(project, '.git/index'))];
    const before = state();
    const limits = ['--max-bytes', '0', '--max-slowdown', '300%', '--max-time', '60'];
    for (const limit of ['litter=31', 'liter=99']) limits.push('--max-bytes-for', limit);
    const { code, stdout, stderr } = await able(
      project,
      'bench',
      'game/scene.ts',
      '--against',
      'HEAD',
      '--json',
      ...limits,
    );
    expect(code, stderr).toBe(1);
    expect(state()).toEqual(before);

    const report = JSON.parse(stdout);
    const systems = Object.fromEntries(report.systems.map((system) => [system.name, system]));
    const failures = report.failures.map(({ check, system }) => `${check} ${system}`);
    // The time of `buffer` is that of the allocator, which depends on what else the machine is doing.
    expect(failures.filter((one) => one !== 'slowdown buffer')).toEqual([
      'slowdown work',
      'garbage buffer',
      'garbage litter',
    ]);
    expect(report.failures.at(-1).message).toMatch(/32 bytes.*the limit is 31/);
    expect(report.warnings).toContainEqual(expect.stringMatching(/liter, but no such system/));
    expect([systems['oldNew-2'].change.verdict, systems['oldGone-1'].change.verdict]).toEqual(['added', 'removed']);
    // An object is three words and its one field.
    expect([systems.work, systems.once, systems.litter].map((system) => system.bytesPerStep)).toEqual([0, 0, 4 * 8]);
    expect(systems.buffer.bytesPerStep).toBeGreaterThan(4000);
    expect(Object.keys(report)).toEqual(expect.arrayContaining(Object.keys(formatOne)));
    expect(Object.keys(systems.work)).toEqual(expect.arrayContaining(Object.keys(formatOne.systems[0])));
  }, 180_000);

  test('names a system that hangs', async () => {
    await expect(checkScene(scene, { options: { hang: true }, timeout: 2 })).rejects.toMatchObject({
      code: 'SCENE_TIMED_OUT',
      message: expect.stringContaining('the system oldNew- did not finish within 2 s'),
    });
  });

  test.for([
    [{ against: 'no-such-ref' }, 'UNKNOWN_BASELINE'],
    [{ against: '--all' }, 'UNKNOWN_BASELINE'],
    [{ maxBytes: NaN }, 'BAD_ARGUMENT'],
    [{ maxbytes: 0 }, 'BAD_ARGUMENT'],
    [{ maxBytes: 0, maxBytesFor: { work: NaN } }, 'BAD_ARGUMENT'],
    [{ maxBytesFor: { work: 1 } }, 'BAD_ARGUMENT'],
    [{ sizes: [] }, 'BAD_ARGUMENT'],
  ])('refuses %j', async ([options, code]) => {
    await expect(benchScene(scene, options)).rejects.toMatchObject({ code });
  });
});
