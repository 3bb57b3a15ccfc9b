import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openReplay } from 'able-ecs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../../../tools/create/create-project.ts';
import { projectFiles, projectName } from '../../../tools/create/project-files.ts';
import { able, execute, temporaryProject } from '../../support/command.ts';

const home = temporaryProject({ 'taken/.hidden': 'mine', 'a-file': 'mine' });

describe('the starter game', async () => {
  await import('../../../tools/create/template/test/scene.test.ts');
});

test('able create writes a project that holds this copy of the engine, whatever the folder is called', async () => {
  const folder = "Zoë's $HOME <game>";
  mkdirSync(join(home, folder));
  const { code, stdout, stderr } = await able(home, 'create', folder, '--json');
  expect([code, stderr]).toEqual([0, '']);
  const project = JSON.parse(stdout);
  const read = (path) => readFileSync(join(home, folder, path), 'utf8');
  expect(project).toMatchObject({ folder: join(home, folder), name: 'zoe-s-home-game' });
  expect(JSON.parse(read('package.json'))).toMatchObject({
    name: 'zoe-s-home-game',
    dependencies: { 'able-ecs': `file:${project.engine}` },
  });
  expect(read('index.html')).toContain('<title>zoe-s-home-game</title>');
  expect(read('.gitignore')).toContain('node_modules');
  expect(read('.github/workflows/ci.yml')).toContain('able bench src/scene.ts --against');
  const { default: starter } = await import('../../../tools/create/template/src/scene.ts');
  const playback = openReplay(starter, readFileSync(join(home, folder, 'test/play.replay')));
  expect(playback.run()).toBe(null);
  expect(starter.report(playback.world)).toEqual({ state: 'play', points: 23 });

  const packed = (await execute('tar', ['-tzf', project.engine], project.folder)).stdout.split('\n');
  const template = ['_gitignore', '_github/workflows/ci.yml', 'package.json', 'src/scene.ts'];
  const needed = ['bin/able.js', 'dist/index.js', 'dist/index.d.ts', 'docs/tutorial.md'];
  needed.push(...template.map((path) => `dist/tools/create/template/${path}`));
  expect(packed).toEqual(expect.arrayContaining(needed.map((path) => `package/${path}`)));
});

describe('the adventure template', () => {
  const files = projectFiles('quest', 'vendor/engine.tgz', 'adventure');
  const project = temporaryProject(
    Object.fromEntries([...files].filter(([path]) => /^(src|assets|test)\//.test(path))),
  );

  test('runs where it is written, and its replay plays', async () => {
    expect(files.get('src/page.ts')).toContain("NAME = 'quest'");
    expect(files.has('src/panel.ts')).toBe(false);
    const { code, stdout, stderr } = await able(
      project,
      'replay',
      'test/play.replay',
      '--scene',
      'src/scene.ts',
      '--json',
    );
    expect([code, stderr, JSON.parse(stdout).passed]).toEqual([0, '', true]);
  });
});

test.each([
  ['taken', 'the folder is not empty'],
  ['a-file', 'that is a file'],
])('it refuses %s', (name, cause) => {
  expect(() => createProject(join(home, name))).toThrow(cause);
  expect([readdirSync(join(home, 'taken')), readFileSync(join(home, 'a-file'), 'utf8')]).toEqual([['.hidden'], 'mine']);
});

test.each([
  ['My Game', 'my-game'],
  ['._Über__2', 'uber-2'],
  ['ゲーム', 'my-game'],
  ['able-ecs', 'able-ecs-game'],
  ['x'.repeat(255), 'x'.repeat(100)],
])('the folder %s gives a name that npm accepts', (folder, name) => {
  expect(projectName(folder)).toBe(name);
});
