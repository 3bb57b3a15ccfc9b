import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AbleError } from 'able-ecs';
import { ENGINE_ROOT, isBuilt, runnableRoot } from '../engine.js';
import type { SceneFile } from '../find-scene.ts';
import { plainText } from '../plain-text.ts';
import type { Answer } from '../protocol.ts';
import type { Build, BuildRequest } from './protocol.ts';

/** The bundled scenes of an installed package are plain JavaScript already. */
export const needsBuild = ({ path }: SceneFile): boolean => !isBuilt || !path.startsWith(fileURLToPath(ENGINE_ROOT));

/** A new, empty folder. */
export const makeScratch = (): string => realpathSync(mkdtempSync(join(tmpdir(), 'able-scene-')));

/** Builds scenes of one project, in a process of its own. */
export async function runBuilder(scenes: readonly SceneFile[], seconds: number, signal?: AbortSignal): Promise<Build> {
  const builder = spawn(process.execPath, [fileURLToPath(`${runnableRoot()}tools/runner/build/builder.js`)], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    serialization: 'advanced',
    env: { ...process.env, NODE_V8_COVERAGE: '', ABLE_CHECKOUT: JSON.stringify(scenes[0].checkout ?? null) },
    killSignal: 'SIGKILL',
    signal,
  });
  for (const stream of [builder.stdout, builder.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => process.stderr.write(plainText(text)));
  }
  const request: BuildRequest = { files: scenes.map(({ path }) => path), scratch: makeScratch() };
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Build>((resolve, reject) => {
      const fail = (reason: string, code = 'SCENE_FAILED') =>
        reject(new AbleError(code, `Cannot run ${scenes.map(({ label }) => label).join(', ')}: ${reason}.`));
      const late = `building it did not finish within ${seconds} s. Look at the Vite config, or raise --timeout`;
      timer = setTimeout(() => fail(late, 'SCENE_TIMED_OUT'), seconds * 1000);
      builder.on('message', (answer: Answer) =>
        'failure' in answer ? fail(answer.failure) : resolve(answer.value as Build),
      );
      builder.on('error', (error) => fail(error.message));
      builder.on('close', (code, ending) => fail(`its build ended early (${ending ?? `exit code ${code}`})`));
      builder.send(request, () => {});
    });
  } finally {
    clearTimeout(timer);
    builder.kill('SIGKILL');
    // A plugin may have started a process that holds the pipes open.
    setTimeout(() => builder.stdio.forEach((pipe) => pipe?.destroy()), 1000).unref();
    rmSync(request.scratch, { recursive: true, force: true });
  }
}

/** Writes a build's files into a folder. */
export function writeBuild({ files }: Build, folder: string): void {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
