import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('programs compile or fail as marked, and a missing capability is named in the message', () => {
  const { stdout } = spawnSync('npx tsc --project test/src/ecs/types --pretty false', {
    shell: true,
    encoding: 'utf8',
  });
  const errors = stdout.split('\n').filter((line) => /^\S/.test(line));
  expect(errors).toEqual([
    expect.stringMatching(
      /^test\/src\/ecs\/types\/failing\/wings\.ts.*'Entity<"Divable">' is not assignable to parameter of type 'Has<"HasWings">'/,
    ),
  ]);
});
