import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineScene, describeSave, recordReplay } from 'able-ecs';
import { expect, test } from 'vitest';
import { able, repository, temporaryProject } from '../../support/command.ts';

const fixtures = join(repository, 'test/src/state/saves/fixtures');
const replay = join(fixtures, 'pond-1.replay');
const source = readFileSync(join(fixtures, 'pond.ts'), 'utf8');
// In the recorded game, the right arrow first goes down in step 11.
const project = temporaryProject({
  'faster.ts': source.replace('60 * dt', '61 * dt'),
  'broken.ts': source.replace('60 * dt', 'undefined.speed'),
});

test('able replay exits 0 on a game that repeats', async () => {
  const { code, stdout } = await able(fixtures, 'replay', replay, '--scene', 'pond.ts');
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^pond replays exactly: 120 steps/)]);
});

test('able replay exits 1 at the first step that differs, and can save that moment', async () => {
  const { code, stdout } = await able(project, 'replay', replay, '--scene', 'faster.ts', '--json', '--save', 'at.save');
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { passed: false, played: 11, mismatch: { step: 11 } }]);
  expect(describeSave(readFileSync(join(project, 'at.save'))).entities).toBeGreaterThanOrEqual(3);
});

test('able replay exits 1 at a step that throws', async () => {
  const { code, stdout } = await able(project, 'replay', replay, '--scene', 'broken.ts');
  expect([code, stdout]).toEqual([1, expect.stringMatching(/fails at step 11 of 120.*live/)]);
});

test('able replay never takes the name in a file for a path', async () => {
  writeFileSync(join(project, 'sly.replay'), recordReplay(defineScene('faster.ts', () => {}).createWorld()).bytes());
  const { code, stderr } = await able(project, 'replay', 'sly.replay');
  expect([code, stderr]).toEqual([2, expect.stringMatching(/no bundled scene.*--scene/)]);
});

test('able inspect describes a replay and its save, and refuses one that is cut off', async () => {
  const { stdout } = await able(fixtures, 'inspect', 'pond-from-save-1.replay');
  expect(stdout).toMatch(/^Replay of pond[^]*Save of \d+ entities[^]*Place +component .*x: f32, y: f64/);
  writeFileSync(join(project, 'cut.save'), readFileSync(join(fixtures, 'pond-1.save')).subarray(0, 99));
  expect(await able(project, 'inspect', 'cut.save')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/cut off/),
  });
});
