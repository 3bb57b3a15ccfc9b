import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { AbleError } from 'able-ecs';
import { findScene, pathOf, type SceneFile } from '../runner/find-scene.ts';
import { plainLine } from '../runner/plain-text.ts';
import { readReplay } from '../runner/read-input.ts';
import { figure } from '../runner/table.ts';
import { findBaseline } from './baseline.ts';
import { failuresOf, growthOf, unmatchedOf, unplayedOf, unsizedOf, warningsOf } from './checks.ts';
import { measure, type Measurement } from './measure.ts';
import { checkArguments, DEFAULT_MAX_SLOWDOWN, DEFAULT_MAX_TIME, type BenchOptions } from './options.ts';
import type { BenchReport } from './report.ts';

async function measureSizes(
  scenes: readonly SceneFile[],
  limits: BenchReport['limits'],
  { sizes, seed, kernels, options, replay, tap, timeout, signal, maxTime = DEFAULT_MAX_TIME, onProgress }: BenchOptions,
): Promise<Measurement[]> {
  const input = { tap, replay: replay === undefined ? undefined : readReplay(pathOf(replay)) };
  const measurements = [];
  for (const size of sizes ? [...new Set(sizes)].sort((a, b) => a - b) : [null]) {
    const world = { ...input, seed, kernels, options: size === null ? options : { ...options, size } };
    const progress = (activity: string) => onProgress?.(size === null ? activity : `size ${figure(size)}: ${activity}`);
    measurements.push(
      await measure(scenes, { ...limits, world, process: { timeout, signal }, maxTime, progress }, size),
    );
  }
  return measurements;
}

/**
 * Times each system of a scene and counts its garbage, in processes of their own, as `able bench` does. `scene` is a
 * bundled name, or the path or URL of a scene file. Rejects if the scene throws or hangs, but not if a check fails.
 */
export async function benchScene(scene: string | URL, options: BenchOptions = {}): Promise<BenchReport> {
  checkArguments(scene, options);
  const begin = performance.now();
  const scenes = [findScene(scene)];
  const against = options.against === undefined ? null : pathOf(options.against);
  const limits = {
    maxSlowdown: options.maxSlowdown ?? DEFAULT_MAX_SLOWDOWN,
    maxBytes: options.maxBytes ?? null,
    ...(options.maxBytesFor && { maxBytesFor: options.maxBytesFor }),
  };

  const scratch = await mkdtemp(join(tmpdir(), 'able-bench-'));
  let measurements: Measurement[];
  try {
    if (against !== null) scenes.push(await findBaseline(scenes[0], against, scratch));
    measurements = await measureSizes(scenes, limits, options);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }

  const systems = measurements.flatMap((each) => each.systems);
  const runs = measurements.map(({ run }) => run);
  const hasInput = options.replay !== undefined || options.tap !== undefined;
  const failures = failuresOf(systems, runs, limits);
  return {
    format: 1,
    scene: measurements[0].scene,
    against,
    passed: failures.length === 0,
    failures,
    warnings: [
      ...warningsOf(systems),
      ...(hasInput ? [] : unplayedOf(systems)),
      ...unsizedOf(runs),
      ...unmatchedOf(systems, limits),
    ],
    limits,
    systems,
    runs,
    growth: growthOf(systems),
    machine: {
      node: process.version,
      platform: `${process.platform} ${process.arch}`,
      cpu: cpus()[0]?.model ?? 'unknown',
      cores: availableParallelism(),
    },
    seconds: Math.round((performance.now() - begin) / 100) / 10,
  };
}

/** Like `benchScene`, but rejects with `BENCH_FAILED`, naming each system at fault, if a check fails. For tests. */
export async function checkScene(scene: string | URL, options: BenchOptions = {}): Promise<BenchReport> {
  const report = await benchScene(scene, options);
  for (const warning of report.warnings) console.warn(plainLine(warning));
  if (report.passed) return report;
  const lines = [`The scene ${report.scene} failed its benchmark.`, ...report.failures.map(({ message }) => message)];
  throw new AbleError('BENCH_FAILED', lines.map(plainLine).join('\n'));
}
