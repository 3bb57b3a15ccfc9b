import {
  Button,
  Caption,
  findDifference,
  loadWorld,
  Opacity,
  openReplay,
  Position,
  recordReplay,
  Rectangle,
  saveWorld,
  teleport,
  warningPlugin,
} from 'able-ecs';
import { expect, onTestFinished, test } from 'vitest';
import { Gauge, Health, Hunter, Player, Saving, Settings } from '../../../examples/adventure/components.ts';
import scene from '../../../examples/adventure/scene.ts';
import { adventurer } from './bot.ts';

const assets = await scene.loadAssets();

function open(...keys) {
  const world = scene.createWorld({ assets });
  onTestFinished(() => world.destroy());
  const run = (steps, act = () => {}) => {
    for (let step = 0; step < steps; step++) {
      act();
      world.step(1 / 60);
    }
  };
  function tap(...names) {
    for (const name of names) {
      world.input.tap(name);
      run(3);
    }
    return scene.report(world).state;
  }
  run(2);
  tap(...keys);
  const hero = () => world.query(Player).first;
  return {
    world,
    run,
    tap,
    hero,
    put: (column, row) => {
      teleport(world, hero(), column * 16 + 8, row * 16 + 8);
      run(2);
    },
    texts: () => [...world.query(Caption)].map((id) => world.get(id, Caption).text).join('|'),
    until: (bot, isDone) => {
      for (let step = 0; step < 900 && !isDone(scene.report(world)); step++) run(10, bot);
    },
  };
}

test('the quest is won by input alone, across a save, and its middle replays exactly', () => {
  const progress = { leg: 0 };
  const first = open();
  const warnings = [];
  warningPlugin(first.world, { onWarning: (warning) => warnings.push(warning) });
  first.until(adventurer(first.world, progress), ({ room }) => room === 'Hollow Deep');
  expect(scene.report(first.world).satchel).toEqual(['lantern', 'sword', 'tonic']);
  expect(warnings).toEqual([]);

  const second = open();
  loadWorld(second.world, saveWorld(first.world));
  expect(findDifference(first.world, second.world, { steps: 20 })).toBe(null);
  const bot = adventurer(second.world, progress);
  const recording = recordReplay(second.world, { hashEvery: 50 });
  second.until(bot, ({ satchel }) => satchel.includes('key'));
  const playback = openReplay(scene, recording.bytes(), { assets });
  expect([playback.run(), scene.report(playback.world).satchel]).toEqual([null, expect.arrayContaining(['key'])]);
  playback.world.destroy();

  second.until(bot, ({ state }) => state === 'won');
  expect(scene.report(second.world)).toMatchObject({ state: 'won', satchel: expect.arrayContaining(['charm']) });
  second.run(40);
  expect(second.tap('Enter')).toBe('title');
  expect(scene.report(second.world)).toMatchObject({ hearts: 4, satchel: [], monsters: 17 });
});

test.for([
  ['the hall', 10, 13, 'It is locked.'],
  ['the gate in the cave', 59, 4, 'Three flames'],
])('%s stays shut to a hero with nothing', ([, column, row, words]) => {
  const { world, run, tap, put, texts, hero } = open('Enter');
  world.despawnAll(world.query(Hunter));
  put(column, row);
  world.input.press('ArrowUp');
  run(40);
  expect(world.get(hero(), Position).y).toBeGreaterThan(row * 16);
  expect([tap('Space'), texts()]).toEqual(['talk', expect.stringContaining(words)]);
});

test('a slime goes round the pond to a hero who stands still, who falls and gets up where the room began', () => {
  const { world, run, tap, put, hero, until } = open('Enter');
  put(23, 26);
  for (const id of world.query(Hunter))
    if (world.get(id, Position).x > 80 || world.get(id, Position).y > 350) world.despawn(id);
  // The water from column 7 to 9 lies between the two.
  put(10, 21);
  until(undefined, ({ state }) => state === 'lost');
  expect(scene.report(world)).toMatchObject({ state: 'lost', hearts: 0, monsters: 1 });
  run(40);
  expect(tap('Enter')).toBe('play');
  expect([world.get(hero(), Position), world.get(hero(), Health).hearts]).toEqual([{ x: 376, y: 424 }, 4]);
});

test('the keys alone change a setting, rebind a key and ask for a save, with no button under 44 px', () => {
  const { world, run, tap, put, texts } = open('ArrowRight', 'Enter', 'ArrowLeft');
  expect(world.resource(Settings).music).toBeCloseTo(0.6);
  expect(tap('ArrowUp', 'ArrowLeft', 'Enter')).toBe('controls');
  tap('ArrowDown', 'ArrowDown', 'Enter', 'KeyJ');
  expect(texts()).toContain('Talk, swing\nJ / Pad A');
  for (const id of world.query(Button)) expect(world.get(id, Rectangle).height * 1.7).toBeGreaterThan(44);
  expect([tap('Escape'), tap('Escape'), tap('Enter')]).toEqual(['options', 'title', 'play']);

  tap('Escape', 'ArrowRight');
  world.input.tap('Enter');
  let saves = 0;
  run(5, () => (saves += Number(world.resource(Saving).isDue && scene.report(world).state === 'play')));
  expect(saves).toBe(1);
  put(38, 25);
  expect([tap('Space'), tap('KeyJ')]).toEqual(['play', 'talk']);
});

test('a slider and a toggle of the options may be pressed', () => {
  const { world, tap } = open('ArrowRight', 'Enter');
  expect(tap('Enter', 'ArrowDown', 'ArrowDown', 'Enter')).toBe('options');
  expect(world.resource(Settings).shake).toBe(false);
});

test('the title tells of the controls that the player has, and the gauges wait for the game', () => {
  const { world, run, tap, texts } = open();
  const gauges = () => [...world.query(Gauge)].map((id) => world.get(id, Opacity).alpha);
  expect([texts(), gauges()]).toEqual([expect.stringContaining('Space or right-click'), [0, 0, 0]]);
  world.input.send('touch');
  run(3);
  expect(texts()).toContain('The stick walks');
  expect([tap('Enter'), gauges()]).toEqual(['play', [1, 1, 1]]);
});
