import { DT, roomOfBalls } from '../bodies/balls.ts';
import type { Subject, Suite } from '../harness/suite.ts';

async function inChromium(engine: 'able' | 'phaser', count: number): Promise<Subject> {
  const { launchChromium } = await import('../../test/support/chromium.ts');
  const { startDevServer } = await import('../../test/support/dev-server.ts');
  return {
    run() {},
    // The browser lives only while it measures, so that contenders do not share the processor.
    async figure() {
      const [browser, server] = await Promise.all([launchChromium(), startDevServer()]);
      try {
        const page = await browser.newPage();
        await page.goto(`${server.url}/blank`);
        return await page.evaluate<number>(
          `import('/bench/bodies/page.ts').then((page) => page.measure('${engine}', ${count}))`,
        );
      } finally {
        await browser.close();
        await server.close();
      }
    },
  };
}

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
      contenders: { 'able-ecs': () => inChromium('able', count), 'Phaser 4': () => inChromium('phaser', count) },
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
