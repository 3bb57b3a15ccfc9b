import type { Contender } from '../harness/suite.ts';
import type { Form } from './able.ts';
import type { Library, Scenario } from './scenario.ts';

export const PEERS = ['bitecs', 'piecs', 'koota', 'becsy', 'miniplex'];

async function load(name: string, form?: Form): Promise<Library> {
  const { default: simulate } = (await import(`./${name}.ts`)) as {
    default: (scenario: Scenario, form?: Form) => ReturnType<Library>;
  };
  return (scenario) => simulate(scenario, form);
}

/** Times a step. Its result weighs each component differently, so that a swap shows. */
function stepping(scenario: Scenario, name: string, form?: Form): Contender {
  return async () => {
    const simulation = await (await load(name, form))(scenario);
    const totals = (): number[] =>
      Array.from({ length: scenario.componentCount }, (_, index) => simulation.total(index));
    return {
      run: () => simulation.step(),
      result: () => totals().reduce((sum, total, index) => sum + total * (index + 1), simulation.visited()),
    };
  };
}

function bytesInUse(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Measures what a world holds on to, on the heap and in buffers. */
function weighing(scenario: Scenario, name: string, form?: Form): Contender {
  return async () => {
    const simulate = await load(name, form);
    const before = bytesInUse();
    const simulation = await simulate(scenario);
    return { run: () => simulation.step(), figure: () => bytesInUse() - before + (simulation.hiddenBytes ?? 0) };
  };
}

/** Our two forms under the given names, then every peer. */
export function contenders(
  scenario: Scenario,
  [fast, plain]: readonly [string, string],
  measure: 'time' | 'memory' = 'time',
): Record<string, Contender> {
  const make = measure === 'time' ? stepping : weighing;
  return {
    [fast]: make(scenario, 'able', 'fast'),
    [plain]: make(scenario, 'able', 'plain'),
    ...Object.fromEntries(PEERS.map((name) => [name, make(scenario, name)])),
  };
}
