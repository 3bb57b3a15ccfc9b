import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { PENDING } from '../../../src/kernels/threads/protocol.ts';
import { createRipples, simulate } from './threaded-world.ts';

const workerThreads = process.getBuiltinModule('node:worker_threads');
const { Worker } = workerThreads;

/** Collects the workers that the engine starts, after `edit` has changed their program. */
function watchWorkers(edit = (source) => source) {
  const workers = [];
  class Watched extends Worker {
    constructor(source, options) {
      super(edit(source), options);
      workers.push(this);
    }
  }
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue({ Worker: Watched });
  return workers;
}

afterEach(() => vi.restoreAllMocks());

test('any number of threads gives the same state, and visits each match once', async () => {
  const alone = await simulate({}, 1);
  expect(alone).toMatchObject({ threads: 1, runs: [0, 13] });
  for (const threads of [2, 3]) expect(await simulate({ threads }, 1)).toEqual({ ...alone, threads });
});

test('the portable engine, and a host that refuses workers, run on one thread and say so', async () => {
  expect(createRipples({ threads: 2, kernels: 'portable' }).world.threads).toBe(1);
  watchWorkers(() => {
    throw new Error('refused');
  });
  expect(await simulate({ threads: 2 }, 1)).toMatchObject({ threads: 1, runs: [0, 13] });
});

test('destroy ends the workers', async () => {
  const workers = watchWorkers();
  const { world } = createRipples({ threads: 3 });
  world.step(0.01);
  const exits = workers.map((worker) => once(worker, 'exit'));
  world.destroy();
  expect(await Promise.all(exits)).toHaveLength(2);
});

test('a worker that dies while idle fails one step, and the world goes on alone', async () => {
  const workers = watchWorkers();
  const { world, runCounts } = createRipples({ threads: 2 });
  await workers[0].terminate();
  expect(world.threads).toBe(1);
  expect(() => world.step(0.01)).toThrow(/a worker died/);
  world.step(0.01);
  expect(runCounts()).toEqual([0, 1]);
});

test('a worker that dies in the middle of a job is an error, not a hang', () => {
  watchWorkers((source) => source.replace(`if (Atomics.sub(control, ${PENDING}`, 'process.exit(); $&'));
  const { world } = createRipples({ threads: 2 });
  const wait = Atomics.wait;
  vi.spyOn(Atomics, 'wait').mockImplementation((cells, index, value) => wait(cells, index, value, 1));
  expect(() => {
    for (let step = 0; step < 2000; step++) world.step(0.01);
  }).toThrow(/a worker died/);
  expect(world.threads).toBe(1);
  world.step(0.01);
});

test('workers keep no process alive', () => {
  const script = `
    import { createRipples } from ${JSON.stringify(new URL('threaded-world.ts', import.meta.url).href)};
    const { world } = createRipples({ threads: 2 });
    world.step(0.01);
    console.log(String(world.threads));`;
  const output = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
    timeout: 50_000,
  });
  expect(String(output).trim()).toBe('2');
});
