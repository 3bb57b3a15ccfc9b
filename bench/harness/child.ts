// The process of one contender. It sets up, then answers each request with one figure.
import { allocatedBy } from './garbage.ts';
import type { Suite } from './suite.ts';

export type Request = 'sample' | 'garbage' | 'close';

const SAMPLE_MS = 4;
const GARBAGE_RUNS = 10_000;

const [file, caseName, name] = process.argv.slice(2);
const { default: suite } = (await import(file)) as { default: Suite };
const { contenders, warmUpMs = 250 } = suite.cases.find((one) => one.name === caseName)!;
const subject = await contenders[name]();

const first = subject.run();
const isAsync = first instanceof Promise;
await first;
await subject.run();
await subject.run();
const result = subject.result?.() ?? null;

function repeat(runs: number): void {
  for (let i = 0; i < runs; i++) void subject.run();
}

/** Milliseconds a run. */
async function time(runs: number): Promise<number> {
  const start = performance.now();
  if (isAsync) for (let i = 0; i < runs; i++) await subject.run();
  else repeat(runs);
  return (performance.now() - start) / runs;
}

let runsPerSample = 1;
for (const end = performance.now() + warmUpMs; !subject.figure && performance.now() < end;) {
  runsPerSample = Math.min(runsPerSample * 4, Math.ceil(SAMPLE_MS / (await time(runsPerSample))));
}

async function answer(request: Request): Promise<number> {
  if (request === 'close') {
    await subject.close?.();
    process.exit(0);
  }
  if (request === 'garbage') {
    repeat(GARBAGE_RUNS);
    return Math.max(0, allocatedBy(() => repeat(GARBAGE_RUNS)) - allocatedBy(() => {})) / GARBAGE_RUNS;
  }
  if (subject.figure) return subject.figure();
  // The other contenders have had the caches since the last sample.
  await time(1);
  return (await time(runsPerSample)) * 1e6;
}

process.on('message', (request: Request) => void answer(request).then((figure) => process.send?.({ figure })));
process.on('disconnect', () => process.exit(0));
process.send?.({ result, timed: !subject.figure });
