import type { Command } from 'commander';
import { AbleError } from 'able-ecs';
import { describeFailure } from '../../runner/describe-failure.ts';
import { bundledScenes, type SceneFile } from '../../runner/find-scene.ts';
import { importScene } from '../../runner/import-scene.ts';
import { table } from '../../runner/table.ts';
import { print, type JsonFlag } from '../output.ts';

async function describeScene({ label, path }: SceneFile): Promise<{ name: string; description: string }> {
  try {
    return { name: label, description: (await importScene(path)).description };
  } catch (cause) {
    throw new AbleError('SCENE_FAILED', `Cannot load the scene ${label}: ${describeFailure(cause)}.`, { cause });
  }
}

async function list(flags: JsonFlag): Promise<void> {
  const scenes = await Promise.all(bundledScenes().map(describeScene));
  print(scenes, flags, () => table(scenes.map(({ name, description }) => [name, description])));
}

/** `able list` */
export function addList(program: Command): void {
  program.command('list').description('list the bundled scenes').action(list);
}
