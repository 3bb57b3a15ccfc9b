import * as able from 'able-ecs';
import type { Case, Contender, Suite } from '../harness/suite.ts';
import { tenThings } from '../scale/ten-things.ts';

const CAPACITIES = {
  'able, capacity 2,000,000': 2_000_000,
  'able, default capacity': 20_000,
  'able, capacity 1,000': 1000,
};
const [LARGE, USUAL] = Object.keys(CAPACITIES);

type Work = (world: able.World) => () => unknown;

const WORKS: Record<string, Work> = {
  step: (world) => () => world.step(1 / 60),
  draw: (world) => () => world.draw(),
  hash: (world) => () => world.hash(),
  snapshot: (world) => () => world.snapshot(),
  restore(world) {
    const moment = world.snapshot();
    return () => world.restore(moment);
  },
  save: (world) => () => able.saveWorld(world),
  load(world) {
    const bytes = able.saveWorld(world);
    return () => able.loadWorld(world, bytes);
  },
};

function compare(name: string, enter: (capacity: number) => Contender, unit?: string): Case {
  const contenders = Object.fromEntries(Object.entries(CAPACITIES).map(([key, capacity]) => [key, enter(capacity)]));
  return { name, contenders, targets: [{ of: LARGE, against: [USUAL], speedup: 0.5 }], ...(unit && { unit }) };
}

/** The first world of a process, as in a game. */
const making =
  (capacity: number): Contender =>
  async () => {
    const start = performance.now();
    await tenThings(capacity);
    const time = performance.now() - start;
    return { run() {}, figure: () => time };
  };

const weighing =
  (capacity: number): Contender =>
  async () => {
    const world = await tenThings(capacity);
    const works = Object.values(WORKS).map((work) => work(world));
    return { run: () => works.forEach((work) => work()), figure: () => process.memoryUsage.rss() / 2 ** 20 };
  };

export default {
  title: 'Spare capacity: ten entities, with every plugin on',
  cases: [
    compare('create, fill, step and draw', making, 'ms'),
    ...Object.entries(WORKS).map(([name, work]) =>
      compare(name, (capacity) => async () => {
        const run = work(await tenThings(capacity));
        return { run: () => void run() };
      }),
    ),
    compare('resident memory of the process, after all of these', weighing, 'MB'),
  ],
} satisfies Suite;
