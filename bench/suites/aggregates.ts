import { aggregate, createWorld, defineComponent, f32, type KernelEngine } from 'able-ecs';
import type { Case, Contender, Suite } from '../harness/suite.ts';

const Body = defineComponent('Body', { length: f32() });
const lengthOf = (index: number): number => ((index * 7919) % 1000) / 8;

function able(count: number, method: 'sum' | 'maximum', kernels: KernelEngine): Contender {
  return () => {
    const world = createWorld({ capacity: count, kernels });
    for (let i = 0; i < count; i++) world.spawn(Body({ length: lengthOf(i) }));
    const reduce = aggregate(world, Body, 'length')[method];
    const result = new Float64Array(1);
    return { run: () => void (result[0] = reduce()), result: () => result[0] };
  };
}

function plain(count: number, method: 'sum' | 'maximum'): Contender {
  return () => {
    const lengths = Float32Array.from({ length: count }, (_, i) => lengthOf(i));
    const result = new Float64Array(1);
    const loops = {
      sum(): void {
        let sum = 0;
        for (let i = 0; i < count; i++) sum += lengths[i];
        result[0] = sum;
      },
      maximum(): void {
        let maximum = -Infinity;
        for (let i = 0; i < count; i++) if (lengths[i] > maximum) maximum = lengths[i];
        result[0] = maximum;
      },
    };
    return { run: loops[method], result: () => result[0] };
  };
}

function compare(method: 'sum' | 'maximum', count: number): Case {
  return {
    name: `${method} of ${count.toLocaleString('en')}`,
    per: { count, item: 'entity' },
    contenders: {
      able: able(count, method, 'simd'),
      'able, portable': able(count, method, 'portable'),
      'plain loop': plain(count, method),
    },
    targets:
      method === 'sum'
        ? [
            { of: 'able', against: ['plain loop'], speedup: 3 },
            { of: 'able', bytesUnder: 16 },
          ]
        : [],
  };
}

export default {
  title: 'Aggregates',
  cases: [compare('sum', 100_000), compare('sum', 1_000_000), compare('maximum', 1_000_000)],
} satisfies Suite;
