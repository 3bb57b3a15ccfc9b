import type { Case, Contender, SpeedTarget, Suite } from '../harness/suite.ts';
import { contenders, PEERS } from '../peers/contenders.ts';
import type { Scenario } from '../peers/scenario.ts';
import * as scenarios from '../peers/scenarios.ts';

const KERNEL = 'able, kernel';
const PLAIN = 'able, plain system';
const COPY = 'TypedArray.set of four columns';

const beats = (of: string, speedup: number, against = PEERS): SpeedTarget => ({ of, against, speedup });

function iteration(name: string, scenario: Scenario, targets: SpeedTarget[]): Case {
  return { name, per: { count: 1, item: 'step' }, contenders: contenders(scenario, [KERNEL, PLAIN]), targets };
}

function structural(name: string, scenario: Scenario, fast: string, plain: string): Case {
  const targets = [beats(fast, 1), { of: fast, bytesUnder: 16 }, beats(plain, 0.85, ['bitecs'])];
  return { name, per: { count: 1, item: 'step' }, contenders: contenders(scenario, [fast, plain]), targets };
}

function copyColumns(count: number): Contender {
  return () => {
    const columns = Array.from({ length: 8 }, () => new Float32Array(count).fill(1));
    return {
      run() {
        for (let i = 0; i < 4; i++) columns[i].set(columns[i + 4]);
      },
    };
  };
}

function packedMovement(count: number): Case {
  return {
    name: `movement, ${count.toLocaleString('en-US')}, packed`,
    per: { count, item: 'entity' },
    contenders: { ...contenders(scenarios.movement(count, false), [KERNEL, PLAIN]), [COPY]: copyColumns(count) },
    targets: [beats(KERNEL, 6), beats(KERNEL, 1, [COPY]), beats(PLAIN, 1, ['bitecs'])],
  };
}

function churnedMovement(count: number, targets: SpeedTarget[]): Case {
  return {
    name: `movement, a random half of ${count.toLocaleString('en-US')} after churn`,
    per: { count: count / 2, item: 'match' },
    contenders: contenders(scenarios.movement(count, true), [KERNEL, PLAIN]),
    targets,
  };
}

export default {
  title: 'Against other ECS libraries',
  cases: [
    iteration('packed_5', scenarios.packed5, [beats(KERNEL, 3)]),
    iteration('simple_iter', scenarios.simpleIter, [beats(KERNEL, 3)]),
    iteration('frag_iter', scenarios.fragIter, [beats(KERNEL, 3)]),
    structural('entity_cycle', scenarios.entityCycle, 'able, pooled', 'able, unpooled'),
    structural('add_remove', scenarios.addRemove, 'able, enable and disable', 'able, add and remove'),
    ...[1000, 100_000, 1_000_000].map(packedMovement),
    churnedMovement(1000, []),
    churnedMovement(100_000, [beats(KERNEL, 3), beats(PLAIN, 1.5, ['bitecs'])]),
    churnedMovement(1_000_000, [beats(KERNEL, 8), beats(PLAIN, 1.5, ['bitecs'])]),
    iteration('sparse query, 100 of 1,000,000', scenarios.sparse, [beats(PLAIN, 1)]),
    iteration('200 components, 100 queries, changes every step', scenarios.manyQueries, [beats(PLAIN, 1)]),
    {
      name: 'memory, 100,000 moving entities',
      unit: 'bytes',
      per: { count: 100_000, item: 'entity' },
      contenders: contenders(scenarios.movement(100_000, false), [KERNEL, PLAIN], 'memory'),
    },
  ],
} satisfies Suite;
