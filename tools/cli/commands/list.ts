import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { AbleError } from 'able-ecs';
import { entryName } from '../../runner/build/protocol.ts';
import { makeScratch, needsBuild, runBuilder, writeBuild } from '../../runner/build/run-builder.ts';
import { describeFailure } from '../../runner/describe-failure.ts';
import { bundledScenes, type SceneFile } from '../../runner/find-scene.ts';
import { importScene } from '../../runner/import-scene.ts';
import { setUpSeconds } from '../../runner/protocol.ts';
import { DEFAULT_TIMEOUT } from '../../runner/scene-process.ts';
import { table } from '../../runner/table.ts';
import { print, type JsonFlag } from '../output.ts';

async function describeScene({ label, path }: SceneFile): Promise<{ name: string; description: string }> {
  try {
    return { name: label, description: (await importScene(path)).description };
  } catch (cause) {
    throw new AbleError('SCENE_FAILED', `Cannot load the scene ${label}: ${describeFailure(cause)}.`, { cause });
  }
}

async function describeScenes(scenes: readonly SceneFile[]) {
  if (!scenes.some(needsBuild)) return Promise.all(scenes.map(describeScene));
  const build = await runBuilder(scenes, setUpSeconds(DEFAULT_TIMEOUT));
  const scratch = makeScratch();
  try {
    writeBuild(build, scratch);
    return await Promise.all(scenes.map(({ label }, i) => describeScene({ label, path: join(scratch, entryName(i)) })));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function list(flags: JsonFlag): Promise<void> {
  const scenes = await describeScenes(bundledScenes());
  print(scenes, flags, () => table(scenes.map(({ name, description }) => [name, description])));
}

/** `able list` */
export function addList(program: Command): void {
  program.command('list').description('list the bundled scenes').action(list);
}
