import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeData } from '../../../tools/cli/describe-data.ts';
import { writeOutput } from '../../../tools/cli/output.ts';
import { findScene } from '../../../tools/runner/find-scene.ts';
import { plainLine, plainText } from '../../../tools/runner/plain-text.ts';
import { able, temporaryProject } from '../../support/command.ts';

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><circle r="2"/></svg>';

const project = temporaryProject({
  'package.json': '{ "type": "commonjs" }',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./parts/*"] } } }',
  'parts/speed/index.ts': 'export enum Speed { Fast = 6 }',
  'parts/names.json': '{ "scene": "odd\\u001b[2J\\u009b" }',
  'dot.svg': DOT,
  'scene.ts': `
    import { defineComponent, defineScene, defineSystem, f64 } from 'able-ecs';
    import { writeSync } from 'node:fs';
    import { Speed } from '@/speed';
    import names from './parts/names.json';
    const Walk = defineComponent('Walk', { far: f64() });
    const images = { dot: { url: new URL('./dot.svg', import.meta.url).href, width: 4, height: 4 } };
    let given: unknown;
    export default defineScene(names.scene, (world, options) => {
      given = options;
      writeSync(1, 'noise \\x1b[31m');
      setInterval(() => {}, 1000);
      const walker = world.id(world.spawn(Walk));
      world.disable(world.spawn(Walk));
      world.addSystem(defineSystem('walk', () => (dt) => {
        world.store(Walk).far[walker] += Speed.Fast * dt;
        if (options.fault === 'throw') throw new Error('tripped');
        if (options.fault === 'exit') process.exit(0);
        if (options.fault === 'async') void Promise.reject(new Error('tripped later'));
      }));
      world.addSystem(defineSystem('show', () => () => {
        world.drawList.sprite(world.drawList.images.frame('dot'), 0, 0);
      }), { phase: 'draw' });
    }, { assets: { images }, report: (world) => ({ given, far: world.store(Walk).far[world.query(Walk).first!] }) });`,
  'common.js': `module.exports = require('able-ecs').defineScene('common', (world) => world.spawn());`,
  'broken.ts': 'const a = 1;\nconst = 2;',
  'square.json': '[[0, 0], [3, 0], [3, 3], [0, 3]]',
});

describe.concurrent('the command', { timeout: 120_000 }, () => {
  test('runs a scene of a CommonJS project that lacks the engine, and prints only JSON', async () => {
    const options = ['--option', 'size=3', '--option', 'word=a=b', '--kernels', 'portable', '--svg', 'out/a.svg'];
    const { code, stdout, stderr } = await able(project, 'run', 'scene.ts', '--steps', '30', '--json', ...options);
    expect([code, stderr]).toEqual([0, 'noise \\u001b[31m']);
    expect(stdout).not.toMatch(/[^\n -~]/);
    expect(JSON.parse(stdout)).toEqual({
      scene: 'odd\x1b[2J\x9b',
      steps: 30,
      entities: 2,
      kernels: 'portable',
      hash: expect.stringMatching(/^[0-9a-f]{16}$/),
      counts: { Walk: 2 },
      report: { given: { size: 3, word: 'a=b' }, far: expect.closeTo((6 * 30) / 60) },
    });
    expect(readFileSync(join(project, 'out/a.svg'), 'utf8')).toContain(btoa(DOT));
  });

  test('runs a scene that uses require', async () => {
    expect((await able(project, 'run', 'common.js')).stdout).toMatch(/^common at step 60: 1 entity/);
  });

  test('inspects a file', async () => {
    expect((await able(project, 'inspect', 'square.json')).stdout).toMatch(/area +9\n[^]*perimeter +12\n/);
  });

  test.for([
    [['run', 'scene.ts', '--option', 'fault=throw'], /walk failed: tripped \(scene\.ts:17\)\.\n$/],
    [['run', 'scene.ts', '--option', 'fault=exit'], /ended early/],
    [['run', 'scene.ts', '--option', 'fault=async'], /tripped later/],
    [['replay', 'absent.replay'], /absent\.replay: there is no such file/],
    [['run', 'broken.ts'], /^able: .*broken\.ts:2\)\.\n$/],
    [['run', 'scene.ts', '--steps', '\x1b'], /^able: .*\\u001b.*whole number/],
  ] as const)('refuses %j in one line', async ([parameters, message]) => {
    const { code, stdout, stderr } = await able(project, ...parameters, '--json');
    expect([code, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 1]);
    expect(stderr).toMatch(message);
  });
});

test('a mistyped scene gets a suggestion', () => {
  expect(() => findScene('aminals')).toThrow('Did you mean animals?');
  expect(() => findScene(join(project, 'scene'))).toThrow(`Did you mean ${join(project, 'scene.ts')}?`);
  expect(() => findScene('nothing-like-it.ts')).toThrow(/no such file\. Give/);
});

test('a file is written into new folders, and refused where a folder cannot be made', () => {
  writeOutput(join(project, 'new/newer/a.txt'), 'words');
  expect(readFileSync(join(project, 'new/newer/a.txt'), 'utf8')).toBe('words');
  const refusal = expect.objectContaining({ code: 'FILE_UNWRITABLE' });
  expect(() => writeOutput(join(project, 'dot.svg/within/a.txt'), '')).toThrow(refusal);
});

test('control characters are spelt out', () => {
  expect(plainLine('a\n\x07\u202eb')).toBe('a\\u000a\\u0007\\u202eb');
  expect(plainText('a\r\n\tb\r')).toBe('a\n\tb\\u000d');
});

test('a list of objects in a report becomes a table', () => {
  const text = describeData({ fish: [{ name: 'Cod', depth: 1200 }, { name: 'Eel\n' }] }, 'report');
  expect(text.split('\n')).toEqual([
    'report.fish',
    'name       depth',
    '─────────  ─────',
    'Cod        1,200',
    'Eel\\u000a      –',
  ]);
});
