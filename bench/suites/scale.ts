import { createWorld } from 'able-ecs';
import type { Suite } from '../harness/suite.ts';
import { JOBS } from '../scale/jobs.ts';

const ROUNDS = 15;

/** The best time at ten times the usual size, over the best at that size. */
async function growth([usual, job]: (typeof JOBS)[string]): Promise<number> {
  const best = [Infinity, Infinity];
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const world = createWorld({ capacity: 50_000 });
    const work = await job(world, round % 2 ? 10 * usual : usual);
    const start = performance.now();
    work();
    world.step(1 / 60);
    world.draw();
    best[round % 2] = Math.min(best[round % 2], performance.now() - start);
    world.destroy();
  }
  return best[1] / best[0];
}

export default {
  title: 'Ten times the work',
  cases: Object.entries(JOBS).map(([name, job]) => ({
    name: `${name}, from ${job[0].toLocaleString('en-US')}`,
    unit: 'times the cost',
    contenders: { able: () => ({ run() {}, figure: () => growth(job) }) },
    targets: [{ of: 'able', atMost: 20 }],
  })),
} satisfies Suite;
