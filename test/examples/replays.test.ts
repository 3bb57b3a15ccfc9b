// test/soak/pages.browser.test.ts plays the same files in browsers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { able, repository } from '../support/command.ts';
import { GAMES, playReplay, replayFile, SCORED_GAMES } from './replays/play.ts';

const ADVICE = 'If the game was meant to change, see test/examples/replays/record.ts';

test.concurrent.for(GAMES)(
  'the replay of %s gives its recorded hashes, also through able replay',
  async (name) => {
    const file = join(repository, 'test/examples/replays', replayFile(name));
    const command = able(repository, 'replay', file, '--json');
    const { default: scene } = await import(`../../examples/${name}/scene.ts`);
    const { mismatch, steps, hash, report } = await playReplay(scene, readFileSync(file));
    const { code, stdout, stderr } = await command;

    expect(mismatch, ADVICE).toBe(null);
    expect(report.points ?? report.score ?? report.satchel.length).toBeGreaterThan(0);
    expect(code, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ scene: name, passed: true, played: steps, hash });
  },
  240_000,
);

test.for(SCORED_GAMES)('the released replay of %s gives its hashes under the released rules', async (name) => {
  const { default: scene } = await import(`../release/fixtures/examples/${name}/scene.ts`);
  const { mismatch, report } = await playReplay(
    scene,
    readFileSync(new URL(`replays/${name}.replay`, import.meta.url)),
  );
  expect(mismatch).toBe(null);
  expect(report.points ?? report.score).toBeGreaterThan(0);
});
