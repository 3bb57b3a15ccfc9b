import type { Contender, Subject } from '../harness/suite.ts';
import type { Form, Library, Scenario } from './scenario.ts';

export const PEERS = ['bitecs', 'piecs', 'oecs', 'koota', 'becsy', 'miniplex'];
export const [KERNEL, BATCH, RAW, EACH] = ['able, kernel', 'able, batch', 'able, raw loop', 'able, each'];

const FORMS: Record<string, Form> = { [KERNEL]: 'fastest', [BATCH]: 'fastest', [RAW]: 'raw', [EACH]: 'everyday' };

type Simulate = () => ReturnType<Library>;

/** Times a step. Its result weighs each component differently, so that a swap shows. */
export async function stepping(simulate: Simulate, { componentCount }: Scenario): Promise<Subject> {
  const simulation = await simulate();
  const totals = (): number[] => Array.from({ length: componentCount }, (_, index) => simulation.total(index));
  return {
    run: () => simulation.step(),
    result: () => totals().reduce((sum, total, index) => sum + total * (index + 1), simulation.visited()),
  };
}

/** Measures what a world holds on to: on the JavaScript heap, or outside it. */
export function weighing(place: 'heapUsed' | 'arrayBuffers'): typeof stepping {
  const bytesInUse = (): number => {
    // Buffers are freed one collection late.
    for (let i = 0; i < 3; i++) globalThis.gc?.();
    return process.memoryUsage()[place];
  };
  return async (simulate) => {
    const before = bytesInUse();
    const simulation = await simulate();
    const hidden = place === 'arrayBuffers' ? (simulation.hiddenBytes ?? 0) : 0;
    return { run: () => simulation.step(), figure: () => Math.max(0, bytesInUse() - before + hidden) };
  };
}

/** Our forms, then every peer: in its everyday form beside `world.each`, and otherwise in its fastest. */
export function contenders(scenario: Scenario, ours: readonly string[], measure = stepping): Record<string, Contender> {
  const enter =
    (name: string): Contender =>
    async () => {
      const library = name in FORMS ? 'able' : name;
      const { default: simulate } = (await import(`./${library}.ts`)) as { default: Library };
      return measure(() => simulate(scenario, FORMS[name] ?? FORMS[ours[0]]), scenario);
    };
  return Object.fromEntries([...ours, ...PEERS].map((name) => [name, enter(name)]));
}
