import type { Contender, Suite } from '../harness/suite.ts';
import { bundle } from '../size/bundle.ts';

const UNIT = 'kB gzipped';

function sizeOf(program: string): Contender {
  return async () => {
    const { kilobytes } = await bundle(program);
    return { run() {}, figure: () => kilobytes };
  };
}

export default {
  title: 'Bundle size: every script of a production build by Vite, bitecs included',
  cases: [
    {
      name: 'a world, a query and a system',
      unit: UNIT,
      contenders: { able: sizeOf('core') },
      targets: [{ of: 'able', atMost: 30 }],
    },
    {
      name: 'a world and a kernel',
      unit: UNIT,
      contenders: { able: sizeOf('kernel'), 'able, defineSimd': sizeOf('simd') },
      targets: [
        { of: 'able', atMost: 40 },
        { of: 'able, defineSimd', atMost: 40 },
      ],
    },
    {
      name: 'a whole game',
      unit: UNIT,
      contenders: {
        breakout: sizeOf('breakout'),
        'pixi with one sprite': sizeOf('pixi'),
        // An `Application` can load any of pixi's renderers. This has only the one that the engine uses.
        'pixi, WebGL alone': sizeOf('pixi-webgl'),
      },
      targets: [{ of: 'breakout', atMost: 40, above: 'pixi with one sprite' }],
    },
  ],
} satisfies Suite;
