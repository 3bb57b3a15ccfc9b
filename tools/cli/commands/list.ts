import type { Command } from 'commander';
import { bundledScenes } from '../../runner/find-scene.ts';
import { importScene } from '../../runner/import-scene.ts';
import { table } from '../../runner/table.ts';
import { print, type JsonFlag } from '../output.ts';

/** `able list` */
export function addList(program: Command): void {
  program
    .command('list')
    .description('list the bundled scenes')
    .action(async (flags: JsonFlag) => {
      const scenes = await Promise.all(
        bundledScenes().map(async ({ label, path }) => ({
          name: label,
          description: (await importScene(path)).description,
        })),
      );
      print(scenes, flags, () => table(scenes.map(({ name, description }) => [name, description])));
    });
}
