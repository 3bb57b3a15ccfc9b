import { DT, roomOfBalls } from '../bodies/balls.ts';
import { inChromium } from '../harness/in-chromium.ts';
import type { Subject, Suite } from '../harness/suite.ts';

const inPage = (engine: 'able' | 'phaser', count: number): Promise<Subject> =>
  inChromium(`import('/bench/bodies/page.ts').then((page) => page.measure('${engine}', ${count}))`);

function stepping(count: number, gravity?: number, bounce?: number): Subject {
  const world = roomOfBalls(count, gravity, bounce);
  return { run: () => world.step(DT) };
}

export default {
  title: 'Solid bodies',
  cases: [
    ...[1000, 5000].map((count) => ({
      name: `${count.toLocaleString('en')} solid bouncing circles in Chromium`,
      unit: 'ms a step',
      contenders: { 'able-ecs': () => inPage('able', count), 'Phaser 4': () => inPage('phaser', count) },
      targets: [{ of: 'able-ecs', against: ['Phaser 4'], speedup: 4 }],
    })),
    {
      name: 'a steady step of 300 bouncing circles',
      warmUpMs: 2000,
      contenders: { 'able-ecs': () => stepping(300), 'able-ecs, under gravity': () => stepping(300, 900) },
      targets: ['able-ecs', 'able-ecs, under gravity'].map((of) => ({ of, bytesUnder: 16 })),
    },
  ],
} satisfies Suite;
