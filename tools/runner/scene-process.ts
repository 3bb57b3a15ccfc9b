import { spawn, type ChildProcess } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AbleError } from 'able-ecs';
import { entryName } from './build/protocol.ts';
import { makeScratch, needsBuild, runBuilder, writeBuild } from './build/run-builder.ts';
import { runnableRoot } from './engine.js';
import type { SceneFile } from './find-scene.ts';
import { plainText } from './plain-text.ts';
import { setUpSeconds, WATCHDOG_DESCRIPTOR, type Answer, type Call, type Job, type Opening } from './protocol.ts';

/** Seconds that one run of a system may take. */
export const DEFAULT_TIMEOUT = 10;

/** How to start a scene's process. */
export interface ProcessOptions {
  /** The job's module, from the engine's root and without an extension. */
  readonly job: string;
  readonly timeout?: number;
  /** Flags for Node and V8. */
  readonly flags?: readonly string[];
  /** How many characters of what the scene prints go on to standard error. All by default. */
  readonly logLimit?: number;
  /** Ends the process. */
  readonly signal?: AbortSignal;
}

type Methods<J extends Job> = ReturnType<J>;
type ParametersOf<F> = F extends (...parameters: infer P) => unknown ? P : never;
type ResultOf<F> = F extends (...parameters: never) => infer R ? Awaited<R> : never;

/** A scene in a process of its own, where it cannot print into our output, hang us or share our compiled code. */
export class SceneProcess<J extends Job> {
  private readonly child: ChildProcess;
  private readonly opened: Promise<unknown>;
  private readonly ended: Promise<void>;
  private readonly label: string;
  private scratch: string | null = null;
  private failure: AbleError | null = null;
  private waiting: { resolve(value: unknown): void; reject(error: Error): void } | null = null;

  constructor(scene: SceneFile, options: ProcessOptions) {
    const { job, timeout = DEFAULT_TIMEOUT, flags = [], logLimit = Infinity, signal } = options;
    const root = runnableRoot();
    this.label = scene.label;
    this.child = spawn(process.execPath, [...flags, fileURLToPath(`${root}tools/runner/child.js`)], {
      stdio: ['ignore', 'pipe', 'pipe', 'ipc', 'pipe'],
      serialization: 'advanced',
      // Coverage would count as the scene's own time and garbage.
      env: { ...process.env, NODE_V8_COVERAGE: '', ABLE_CHECKOUT: JSON.stringify(scene.checkout ?? null) },
      killSignal: 'SIGKILL',
      signal,
    });
    this.forwardLogs(logLimit);
    this.ended = this.listen();
    this.opened = this.build(scene, timeout, signal).then((built) =>
      this.send({ ...built, job: `${root}${job}.js`, timeout }),
    );
    this.opened.catch(() => {});
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  /** Calls a method of the job. One call at a time. */
  async call<M extends keyof Methods<J> & string>(
    method: M,
    ...parameters: ParametersOf<Methods<J>[M]>
  ): Promise<ResultOf<Methods<J>[M]>> {
    await this.opened;
    return (await this.send({ method, parameters })) as ResultOf<Methods<J>[M]>;
  }

  /** Ends the process, whatever it is doing. */
  async close(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  private async build(
    scene: SceneFile,
    timeout: number,
    signal?: AbortSignal,
  ): Promise<Pick<Opening, 'file' | 'site'>> {
    if (!needsBuild(scene)) return { file: scene.path, site: null };
    const build = await (scene.build ??= runBuilder([scene], setUpSeconds(timeout), signal));
    if (this.failure) throw this.failure;
    this.scratch = makeScratch();
    writeBuild(build, this.scratch);
    return { file: join(this.scratch, entryName(0)), site: build.site };
  }

  private send(message: Opening | Call): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting = { resolve, reject };
      // If the process is gone, its end reports that.
      this.child.send(message, () => {});
    });
  }

  private fail(code: string, reason: string): void {
    this.failure ??= new AbleError(code, `Cannot run ${this.label}: ${reason}.`);
    this.waiting?.reject(this.failure);
  }

  private listen(): Promise<void> {
    const { child } = this;
    let hang = '';
    child.stdio[WATCHDOG_DESCRIPTOR]?.on('data', (text) => (hang += text));
    child.on('message', (answer: Answer) => {
      if ('failure' in answer) this.fail('SCENE_FAILED', answer.failure);
      else this.waiting?.resolve(answer.value);
    });
    child.on('error', (error) => this.fail('SCENE_FAILED', error.message));
    // A process that the scene started may hold the pipes open.
    child.on('exit', () => setTimeout(() => child.stdio.forEach((pipe) => pipe?.destroy()), 1000).unref());
    return new Promise((resolve) => {
      child.on('close', (code, signal) => {
        if (hang) this.fail('SCENE_TIMED_OUT', `${hang}. Look for an endless loop, or raise --timeout`);
        else this.fail('SCENE_FAILED', `its process ended early (${signal ?? `exit code ${code}`})`);
        resolve();
      });
    });
  }

  private forwardLogs(limit: number): void {
    let left = limit;
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        if (left <= 0) return;
        process.stderr.write(plainText(text.slice(0, left)));
        left -= text.length;
        if (left <= 0) process.stderr.write('\n(The rest of what the scene prints is left out.)\n');
      });
    }
  }
}

/** Starts a scene's process for the length of `use`. */
export async function withSceneProcess<J extends Job, T>(
  scene: SceneFile,
  options: ProcessOptions,
  use: (process: SceneProcess<J>) => Promise<T>,
): Promise<T> {
  const started = new SceneProcess<J>(scene, options);
  try {
    return await use(started);
  } finally {
    await started.close();
  }
}
