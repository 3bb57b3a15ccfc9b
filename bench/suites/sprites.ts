import { createWorld, DrawList, picturePlugin, Position, Sprite } from 'able-ecs';
import { inChromium } from '../harness/in-chromium.ts';
import type { Subject, Suite } from '../harness/suite.ts';
import type { Way } from '../sprites/page.ts';

const drawBy = (way: Way) => () =>
  inChromium(`import('/bench/sprites/page.ts').then((page) => page.measure('${way}', 50000))`);

function writeItems(): Subject {
  const list = new DrawList();
  list.images.add('dot', { url: 'dot.png', width: 4, height: 4 });
  const dot = list.images.frame('dot');
  return {
    run() {
      list.clear();
      for (let i = 0; i < 1000; i++) {
        const item = i % 4 < 2 ? list.sprite(dot) : i % 4 === 2 ? list.rectangle() : list.text('label');
        list.x[item] = i * 0.37;
        list.rotation[item] = i * 0.01;
      }
    },
  };
}

/** Draws a world whose back end takes runs of sprites, as pixi's does. */
function drawCrowd(): Subject {
  const world = createWorld({ capacity: 2000 });
  picturePlugin(world);
  world.drawList.images.add('dot', { url: 'dot.png', width: 4, height: 4 });
  world.drawList.imagesPerRun = 8;
  for (let i = 0; i < 2000; i++) world.spawn(Sprite({ image: 'dot' }), Position({ x: i * 0.37, y: 20 }));
  return { run: () => void world.draw(0.5) };
}

export default {
  title: 'Drawing',
  cases: [
    {
      name: '50,000 moving sprites in Chromium',
      unit: 'ms of JavaScript a frame',
      contenders: {
        'able-ecs': drawBy('world'),
        'able-ecs, mixed looks, turned': drawBy('varied'),
        'able-ecs, two viewports': drawBy('split'),
        'able-ecs, portable': drawBy('portable'),
        'draw list, added at once': drawBy('atOnce'),
        'draw list, added one by one': drawBy('oneByOne'),
        'pixi Sprite': drawBy('sprites'),
        'pixi ParticleContainer': drawBy('particles'),
        'pixi ParticleContainer, mixed looks, turned': drawBy('variedParticles'),
        'pixi ParticleContainer, with looks that may change': drawBy('liveParticles'),
      },
      targets: [
        { of: 'able-ecs', against: ['pixi Sprite'], speedup: 10 },
        { of: 'able-ecs, mixed looks, turned', against: ['pixi ParticleContainer, mixed looks, turned'], speedup: 1.5 },
        { of: 'able-ecs, two viewports', against: ['able-ecs'], speedup: 1 / 2.2 },
      ],
    },
    {
      name: 'writing 1,000 mixed items to a draw list',
      per: { count: 1000, item: 'item' },
      contenders: { 'able-ecs': writeItems },
      targets: [{ of: 'able-ecs', bytesUnder: 16 }],
    },
    {
      name: 'the draw phase of 2,000 sprites',
      per: { count: 2000, item: 'sprite' },
      contenders: { 'able-ecs': drawCrowd },
      targets: [{ of: 'able-ecs', bytesUnder: 16 }],
    },
  ],
} satisfies Suite;
