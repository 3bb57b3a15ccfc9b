import type { Case, Contender, SpeedTarget, Suite } from '../harness/suite.ts';
import { BATCH, contenders, EACH, KERNEL, PEERS, RAW, weighing } from '../peers/contenders.ts';
import type { Scenario } from '../peers/scenario.ts';
import * as scenarios from '../peers/scenarios.ts';

const COPY = 'TypedArray.set of four columns';
/** V8 has a hundred loops to optimise. */
const SLOW_TO_WARM = { warmUpMs: 3000 };

const beats = (of: string, speedup: number, against = PEERS): SpeedTarget => ({ of, against, speedup });

function iteration(name: string, scenario: Scenario, targets: SpeedTarget[]): Case {
  return { name, per: { count: 1, item: 'step' }, contenders: contenders(scenario, [KERNEL, RAW]), targets };
}

function structural(name: string, scenario: Scenario): Case {
  const targets = [beats(BATCH, 1), { of: BATCH, bytesUnder: 16 }, { of: RAW, bytesUnder: 16 }];
  return { name, per: { count: 1, item: 'step' }, contenders: contenders(scenario, [BATCH, RAW]), targets };
}

function everyday(name: string, scenario: Scenario): Case {
  return { name: `everyday: ${name}`, per: { count: 1, item: 'step' }, contenders: contenders(scenario, [EACH]) };
}

function memory(name: string, place: 'heapUsed' | 'arrayBuffers', targets: SpeedTarget[]): Case {
  return {
    name: `memory ${name}, 100,000 moving entities`,
    unit: 'bytes',
    per: { count: 100_000, item: 'entity' },
    contenders: contenders(scenarios.movement(100_000, false), [KERNEL, RAW], weighing(place)),
    targets,
  };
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
    contenders: { ...contenders(scenarios.movement(count, false), [KERNEL, RAW]), [COPY]: copyColumns(count) },
    targets: [beats(KERNEL, 6), beats(KERNEL, 1, [COPY]), beats(RAW, 1, ['bitecs'])],
  };
}

function churnedMovement(count: number, targets: SpeedTarget[]): Case {
  return {
    name: `movement, a random half of ${count.toLocaleString('en-US')} after churn`,
    per: { count: count / 2, item: 'match' },
    contenders: contenders(scenarios.movement(count, true), [KERNEL, RAW]),
    targets,
  };
}

export default {
  title: 'Against other ECS libraries',
  cases: [
    iteration('packed_5', scenarios.packed5, [beats(KERNEL, 3)]),
    iteration('simple_iter', scenarios.simpleIter, [beats(KERNEL, 3)]),
    iteration('frag_iter', scenarios.fragIter, [beats(KERNEL, 3)]),
    structural('entity_cycle', scenarios.entityCycle),
    structural('add_remove', scenarios.addRemove),
    ...[1000, 100_000, 1_000_000].map(packedMovement),
    churnedMovement(1000, []),
    churnedMovement(100_000, [beats(KERNEL, 3), beats(RAW, 1.5, ['bitecs'])]),
    churnedMovement(1_000_000, [beats(KERNEL, 8), beats(RAW, 1.5, ['bitecs'])]),
    iteration('sparse query, 100 of 1,000,000', scenarios.sparse, [beats(RAW, 1)]),
    {
      ...iteration('200 components, 100 queries, changes every step', scenarios.manyQueries, [
        beats(KERNEL, 1),
        beats(RAW, 1),
      ]),
      ...SLOW_TO_WARM,
    },
    memory('on the heap', 'heapUsed', [beats(RAW, 1, ['piecs'])]),
    memory('outside the heap', 'arrayBuffers', []),
    everyday('packed_5', scenarios.packed5),
    everyday('simple_iter', scenarios.simpleIter),
    everyday('frag_iter', scenarios.fragIter),
    everyday('entity_cycle', scenarios.entityCycle),
    everyday('add_remove', scenarios.addRemove),
    everyday('movement, 100,000, packed', scenarios.movement(100_000, false)),
    { ...everyday('200 components, 100 queries', scenarios.manyQueries), ...SLOW_TO_WARM },
  ],
} satisfies Suite;
