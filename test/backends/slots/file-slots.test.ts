import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { fileSlots } from 'able-ecs/node';
import { expect, test } from 'vitest';
import { execute, repository, temporaryProject } from '../../support/command.ts';
import { exercise, EXPECTED } from './contract.ts';

const root = temporaryProject();
const WRITER = ['--import', 'tsx', 'test/backends/slots/writer.ts'];
const OLD = Uint8Array.of(1, 2, 3);

test('slots in files keep the contract, and stay in their folder', async () => {
  expect(await exercise(fileSlots(join(root, 'new/slots')))).toEqual(EXPECTED);
  expect(readdirSync(join(root, 'new'))).toEqual(['slots']);
});

test('a crash in the middle of a write leaves the previous save, and a later write tidies up', async () => {
  const folder = join(root, 'crash');
  const slots = fileSlots(folder);
  await slots.write('game', OLD);
  await execute(process.execPath, [...WRITER, folder, 'crash'], repository);
  expect([await slots.read('game'), (await slots.list()).length, readdirSync(folder).length]).toEqual([OLD, 1, 2]);
  for (const file of readdirSync(folder)) utimesSync(join(folder, file), 0, 0);
  await slots.write('other', OLD);
  expect(readdirSync(folder)).toEqual(['game.save', 'other.save']);
});

test.skipIf(process.platform === 'win32')('so does a write that runs out of room', async () => {
  const folder = join(root, 'full');
  await fileSlots(folder).write('game', OLD);
  const limited = ['-c', 'ulimit -f 2000; exec "$@"', 'sh', process.execPath, ...WRITER, folder];
  expect((await execute('sh', limited, repository)).stdout).toBe('STORAGE_FAILED\n');
  expect([await fileSlots(folder).read('game'), readdirSync(folder)]).toEqual([OLD, ['game.save']]);
});
