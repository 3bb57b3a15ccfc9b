import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { sectionsOf } from '../../scripts/api/declarations.ts';
import { extract } from '../../scripts/api/extract.ts';
import { faultsOf } from '../../scripts/api/faults.ts';
import { reportOf } from '../../scripts/api/report.ts';
import { screenshot, useBrowser } from '../support/browser.ts';
import { execute, repository, temporaryProject } from '../support/command.ts';

const readJson = (path) => JSON.parse(readFileSync(join(repository, path), 'utf8'));
const names = Object.keys(readJson('tsconfig.json').compilerOptions.paths);

const PROGRAM = `
  import { createWorld, defineComponent, f32 } from 'able-ecs';
  const Body = defineComponent('Body', { length: f32() });
  const world = createWorld();
  const fish = world.spawn(Body({ length: 2 }));
  console.log(world.get(fish, Body).length);`;

const clone = temporaryProject();
const project = temporaryProject({
  'package.json': '{ "private": true }',
  'plain.mjs': `${PROGRAM}\nawait import('able-ecs/formats');\nawait import('able-ecs/bench');`,
  'typed.mts': `${PROGRAM}
    // @ts-expect-error A fish is not known to have wings.
    world.get(fish, defineComponent('HasWings', { span: f32() }));
    ${names.map((name, i) => `export * as entry${i} from '${name}';`).join('\n')}`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', noEmit: true, skipLibCheck: true, types: [] },
    files: ['typed.mts'],
  }),
  'scene.ts': `import { defineScene } from 'able-ecs';
    export default defineScene('mine', (world): void => void world.spawn());`,
});
const tarball = join(clone, `able-ecs-${readJson('package.json').version}.tgz`);

async function succeed(cwd, program, ...parameters) {
  const { code, stdout, stderr } = await execute(program, parameters, cwd);
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}
const tool = (name, ...parameters) => succeed(project, join(repository, 'node_modules/.bin', name), ...parameters);
const installedAble = async (...parameters) =>
  JSON.parse(await succeed(project, 'npx', '--no', 'able', ...parameters, '--json'));

// Packing builds dist/, so it is done in a copy.
beforeAll(async () => {
  const isSource = (path) => !/^(?:\.git|node_modules|dist|reference|site|test)$/.test(relative(repository, path));
  cpSync(repository, clone, { recursive: true, filter: isSource });
  symlinkSync(join(repository, 'node_modules'), join(clone, 'node_modules'), 'junction');
  await succeed(clone, 'npm', 'pack');
  await succeed(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball);
}, 300_000);

describe.concurrent('the packed package', () => {
  test('exports the names that the source uses', () => {
    const subpaths = names.map((name) => name.replace('able-ecs', '.'));
    expect(Object.keys(readJson('package.json').exports).sort()).toEqual([...subpaths, './package.json'].sort());
  });

  test('passes publint', async () => {
    expect(await tool('publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/);
  });

  test('has the right types for every way of resolving ES modules', async () => {
    expect(await tool('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed')).toContain('able-ecs/pixi');
  }, 180_000);

  test('imports from plain JavaScript', async () => {
    expect(await succeed(project, process.execPath, 'plain.mjs')).toBe('2\n');
  });

  test('type-checks from TypeScript, proofs included', async () => {
    expect(await tool('tsc')).toBe('');
  });

  test('lists every scene of examples/, and runs one', async () => {
    const examples = join(repository, 'examples');
    const scenes = readdirSync(examples).filter((name) => existsSync(join(examples, name, 'scene.ts')));
    expect(await installedAble('list')).toEqual(
      scenes.sort().map((name) => ({ name, description: expect.any(String) })),
    );
    const { report } = await installedAble('run', 'animals', '--svg', 'animals.svg');
    expect(report.animals).toContainEqual({ name: 'Fish', length: 2, span: null, depth: 3, weight: 4 });
    expect(readFileSync(join(project, 'animals.svg'), 'utf8')).not.toContain('file:');
  });

  test('comes without Rapier, and tells a game that needs it what to install', async () => {
    const { code, stderr } = await execute('npx', ['--no', 'able', 'run', 'catapult'], project);
    const [[name, version]] = Object.entries(readJson('package.json').peerDependencies).filter(([key]) =>
      /rapier/.test(key),
    );
    expect([code, stderr]).toEqual([2, expect.stringContaining(`npm install --save-exact ${name}@${String(version)}`)]);
  });

  test('runs a TypeScript scene, also when the command is another copy', async () => {
    const own = await installedAble('run', 'scene.ts');
    const other = await succeed(
      project,
      process.execPath,
      join(repository, 'bin/able.js'),
      'run',
      'scene.ts',
      '--json',
    );
    expect(own).toMatchObject({ scene: 'mine', entities: 1 });
    expect(JSON.parse(other)).toEqual(own);
  });
});

describe('one HTML file', () => {
  const browser = useBrowser();

  test("the manual's first game runs from the module named unpkg, and scores", async () => {
    const [, html] = /```html\n([^`]*(?:`[^`]+`[^`]*)*?)```/.exec(
      readFileSync(join(repository, 'docs/first-game.md'), 'utf8'),
    );
    const files = {
      'game.html': { body: html, contentType: 'text/html' },
      'able-ecs.min.js': { path: join(project, 'node_modules/able-ecs', readJson('package.json').unpkg) },
      'hero.png': {
        body: PNG.sync.write(Object.assign(new PNG({ width: 32, height: 32 }), { data: Buffer.alloc(4096, 255) })),
      },
    };
    const prepare = (page) =>
      page.route('**/first/*', (route) => route.fulfill(files[route.request().url().split('/').at(-1)]));
    const page = await browser.open('/first/game.html', { prepare, viewport: { width: 480, height: 320 } });
    await page.waitForFunction('window.game');
    await page.keyboard.down('ArrowRight');
    await page.evaluate('for (let i = 0; i < 150; i++) game.step(); game.paused = true; game.draw()');
    expect(await page.evaluate('game.world.drawList.strings[0]')).toBe('5');
    expect((await screenshot(page)).at(120, 160)).toBe(0x14213a);
    expect(html.trim().split('\n').slice(1, -1).length).toBeLessThanOrEqual(20);
  });
});

describe('the built types', () => {
  let sections;
  beforeAll(() => {
    sections = sectionsOf(extract(clone));
  });

  test('are as api-report/ says', async () => {
    const folder = join(repository, 'api-report');
    const committed = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
    const remedy = 'If the change is meant, run `npm run api` and commit api-report/';
    expect(await reportOf(sections), remedy).toEqual(Object.fromEntries(committed));
  });

  test('have a doc comment on every export and member, and no `any`', () => {
    expect(faultsOf(sections)).toEqual([]);
  });
});
