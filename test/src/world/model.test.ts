import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grouped, publish } from '../../support/figures.ts';
import { OPERATIONS, Trial } from './model/trial.ts';

const small = fc.nat(1000);
const operations = fc.array(fc.tuple(fc.constantFrom(...OPERATIONS), small, small, small), {
  maxLength: 25,
  size: 'max',
});
const travel = fc.constantFrom(null, null, null, 'snapshot', 'save', 'return', 'return', 'snapshot', 'blend');
const rounds = fc.array(fc.tuple(operations, fc.boolean(), travel, fc.nat(2)), { maxLength: 20, size: 'max' });

/** Returns how many operations it ran. */
function tryOut(seed, numRuns, ballast = 0) {
  let count = 0;
  const property = fc.property(fc.constantFrom(4, 31, 32, 70), fc.boolean(), rounds, (capacity, shareBitecs, all) => {
    const trial = new Trial(capacity, shareBitecs, ballast);
    for (const [some, inStep, action, slot] of all) {
      trial.round(some, inStep);
      if (action) trial.travel(action, slot);
      count += some.length;
    }
  });
  fc.assert(property, { seed, numRuns });
  return count;
}

test('random operations, snapshots and saves leave the world as they leave a model of Maps and Sets', () => {
  expect(tryOut(20261224, 300)).toBeGreaterThan(20_000);
});

test.for([
  [1020, 60],
  [32_760, 10],
])('so do they among the ids that follow %i others', ([ballast, runs]) => {
  expect(tryOut(ballast, runs, ballast)).toBeGreaterThan(runs * 40);
});

test('so does a blend towards a snapshot from a future that was abandoned', () => {
  const trial = new Trial(4, false, 0);
  trial.travel('snapshot', 2);
  trial.round(
    [
      ['prefab', 847, 0, 0],
      ['despawn', 0, 0, 0],
    ],
    false,
  );
  trial.travel('snapshot', 0);
  trial.travel('return', 2);
  trial.round([['spawnMany', 584, 0, 229]], false);
  trial.travel('blend', 0);
});

test.runIf(process.env.SOAK)('so do 10,000,000 of them', { timeout: 3_600_000 }, async ({ annotate }) => {
  let count = 0;
  for (let seed = 1; count < 10_000_000; seed++) {
    count += seed % 10 > 0 ? tryOut(seed, 500, seed % 2 ? 0 : 1020) : tryOut(seed, 40, 32_760);
    // Lets the test runner's own messages through.
    await new Promise(setImmediate);
  }
  await publish({ annotate }, `${grouped(count)} random operations, with no difference from the model`);
});
