// test/soak/pages.browser.test.ts plays the same files in browsers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { able, repository } from '../support/command.ts';
import { GAMES, playReplay } from './replays/play.ts';

const ADVICE = 'If the game was meant to change, run npx tsx test/examples/replays/record.ts';

test.concurrent.for(GAMES)(
  'the replay of %s gives its recorded hashes, also through able replay',
  async (name) => {
    const file = join(repository, 'test/examples/replays', `${name}.replay`);
    const command = able(repository, 'replay', file, '--json');
    const { default: scene } = await import(`../../examples/${name}/scene.ts`);
    const { mismatch, steps, hash, report } = await playReplay(scene, readFileSync(file));
    const { code, stdout, stderr } = await command;

    expect(mismatch, ADVICE).toBe(null);
    expect(report.points ?? report.score).toBeGreaterThan(0);
    expect(code, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ scene: name, passed: true, played: steps, hash });
  },
  240_000,
);
