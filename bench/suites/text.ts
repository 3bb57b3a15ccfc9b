import {
  arrange,
  Button,
  Caption,
  createWorld,
  Fillable,
  Layout,
  letteringPlugin,
  Menu,
  Numeral,
  Panel,
  Position,
  Reveal,
  Slider,
  TextBox,
  textPlugin,
  TextShadow,
  Toggle,
  widgetPlugin,
} from 'able-ecs';
import type { Subject, Suite } from '../harness/suite.ts';
import { inChromium } from '../harness/in-chromium.ts';
import { digitFont, NUMBERS, placeOf, valueOf } from '../text/numbers.ts';
import type { Way } from '../text/page.ts';

const inPage = (way: Way) => () => inChromium(`import('/bench/text/page.ts').then((page) => page.measure('${way}'))`);

function drawNumerals(): Subject {
  const world = createWorld({ capacity: NUMBERS });
  letteringPlugin(world);
  world.drawList.addAssets({ images: { digits: digitFont } });
  for (let i = 0; i < NUMBERS; i++) world.spawn(Caption({ font: 'digits', size: 8.5 }), Numeral, Position(placeOf(i)));
  const { value } = world.store(Numeral);
  let frame = 0;
  return {
    run() {
      frame = (frame + 1) % 1000;
      for (let i = 0; i < NUMBERS; i++) value[i + 1] = valueOf(i, frame) + 0.25;
      world.draw(0.5);
    },
  };
}

function showMenu(): Subject {
  const world = createWorld({ capacity: 100 });
  textPlugin(world);
  widgetPlugin(world);
  world.drawList.addAssets({ images: { frame: digitFont } });
  const row = (...children: Parameters<typeof arrange>[2]) =>
    arrange(world, world.spawn(Layout({ direction: 'row', gap: 3.5 }), Fillable), children);
  const speech = [
    Caption({ text: 'The bridge is out. Take the ferry.' }),
    TextBox({ width: 120.5 }),
    Reveal,
    TextShadow,
  ];
  arrange(
    world,
    world.spawn(Menu, Layout({ padding: 8.5 }), Panel({ image: 'frame' }), Position({ x: 400.5, y: 300 })),
    [
      world.spawn(...speech),
      row(world.spawn(Slider({ value: 0.3 })), world.spawn(Caption, Numeral({ value: 0.3, decimals: 1 }))),
      row(world.spawn(Caption({ text: 'Shake' })), world.spawn(Toggle, Button({ name: 'shake' }))),
    ],
  );
  return {
    run() {
      world.step(1 / 60);
      world.draw(0.5);
    },
  };
}

export default {
  title: 'Text and menus',
  cases: [
    {
      name: '1,000 numbers that change at every frame, in Chromium',
      unit: 'ms of JavaScript a frame',
      contenders: {
        'able-ecs': inPage('numerals'),
        'able-ecs, as strings': inPage('strings'),
        'pixi BitmapText': inPage('pixi'),
      },
      targets: [{ of: 'able-ecs', against: ['pixi BitmapText'], speedup: 3 }],
    },
    {
      name: 'the draw phase of 1,000 changing numerals',
      per: { count: NUMBERS, item: 'number' },
      contenders: { 'able-ecs': drawNumerals },
      targets: [{ of: 'able-ecs', bytesUnder: 16 }],
    },
    {
      name: 'a step and a frame of an open menu',
      contenders: { 'able-ecs': showMenu },
      targets: [{ of: 'able-ecs', bytesUnder: 16 }],
      warmUpMs: 1500,
    },
  ],
} satisfies Suite;
