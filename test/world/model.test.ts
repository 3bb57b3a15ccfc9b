import fc from 'fast-check';
import { test } from 'vitest';
import { OPERATIONS, Trial } from './model/trial.ts';

const small = fc.nat(1000);
const operations = fc.array(fc.tuple(fc.constantFrom(...OPERATIONS), small, small, small), {
  maxLength: 25,
  size: 'max',
});
const rounds = fc.array(fc.tuple(operations, fc.boolean()), { maxLength: 20, size: 'max' });

test('random operations leave the world as they leave a model of Maps and Sets', () => {
  const property = fc.property(fc.constantFrom(4, 31, 32, 70), fc.boolean(), rounds, (capacity, shareBitecs, all) => {
    const trial = new Trial(capacity, shareBitecs);
    for (const [some, inStep] of all) trial.round(some, inStep);
  });
  fc.assert(property, { seed: 20261224, numRuns: 300 });
});
