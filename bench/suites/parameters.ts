import { createWorld, Parameter, parameterPlugin, setParameter, Smoothed } from 'able-ecs';
import type { Contender, Suite } from '../harness/suite.ts';

const COUNT = 1_000_000;
/** In seconds. So long that nothing arrives while it is timed. */
const HALF_LIFE = 1e5;

/** Those that move are spread evenly, which is the worst case: no two share a word of the bitset or a cache line. */
function able(moving: number): Contender {
  return () => {
    const world = createWorld({ capacity: COUNT });
    parameterPlugin(world);
    const ingredient = Smoothed({ halfLife: HALF_LIFE });
    for (let i = 0; i < COUNT; i++) world.spawn(ingredient);
    world.step(1 / 60);
    const { ids } = world.query(Parameter);
    for (let i = 0; i < COUNT; i += COUNT / moving) setParameter(world, ids[i], 1);
    return { run: () => world.step(1 / 60), close: () => world.destroy() };
  };
}

class SmoothedParameter {
  value = 0.001;
  target = 0.001;
  /** Worked out ahead for a fixed step, which the engine does not assume. */
  share = 1 - 0.5 ** (1 / 60 / HALF_LIFE);

  update(): void {
    if (this.value === this.target) return;
    this.value += (this.target - this.value) * this.share;
    if (Math.abs(this.target - this.value) <= 1e-4) this.value = this.target;
  }
}

function objects(moving: number): Contender {
  return () => {
    const parameters = Array.from({ length: COUNT }, () => new SmoothedParameter());
    for (let i = 0; i < COUNT; i += COUNT / moving) parameters[i].target = 1;
    return {
      run(): void {
        for (let i = 0; i < COUNT; i++) parameters[i].update();
      },
    };
  };
}

export default {
  title: 'Parameters',
  cases: [
    {
      name: 'smoothing among 1,000,000',
      contenders: {
        'able, 100 moving': able(100),
        'able, all moving': able(COUNT),
        'objects, 100 moving': objects(100),
        'objects, all moving': objects(COUNT),
      },
      targets: [
        { of: 'able, 100 moving', against: ['able, all moving'], speedup: 50 },
        { of: 'able, 100 moving', bytesUnder: 16 },
      ],
    },
  ],
} satisfies Suite;
