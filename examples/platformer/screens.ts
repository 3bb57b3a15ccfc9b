import {
  Button,
  CameraBounds,
  Caption,
  Circle,
  Emitter,
  Fillable,
  Follow,
  Hud,
  menuGuard,
  Position,
  Shake,
  sounds,
  spawnMap,
  Sprite,
  states,
  TileMap,
  Velocity,
  type World,
} from 'able-ecs';
import { LEVELS } from './assets.ts';
import { Checkpoint, Flow, Player, Progress } from './components.ts';
import { INK, showMenu, type Choice } from './menu.ts';
import { Hero, MAP_PREFABS } from './prefabs.ts';

const UNLIT = 0x77779a;
const POINTS_A_HEART = 100;
const RETRY = { name: 'retry', label: 'Restart level', key: 'KeyR' };
const LEAVE = { name: 'title', label: 'Title screen' };

function spawnLevel(world: World, level: number): void {
  const { width, height } = world.get(spawnMap(world, LEVELS[level], { prefabs: MAP_PREFABS }), TileMap);
  const hero = world.query(Hero).first!;
  const { x, y } = world.get(hero, Position);
  world.set(hero, Player, { homeX: x, homeY: y });
  for (const lantern of world.query(Checkpoint, Sprite)) world.set(lantern, Sprite, { tint: UNLIT });
  world.spawn(
    Position({ x, y }),
    Follow({ target: hero, lag: 0.14, slackX: 10, slackY: 24, offsetX: 36 }),
    CameraBounds({ right: width, bottom: height }),
    Shake,
  );
}

function beginLevel(world: World): void {
  spawnLevel(world, world.resource(Progress).level);
  world.spawn(
    Button({ name: 'pause', focusable: false }),
    Hud({ anchorX: 1 }),
    Position({ x: -16, y: 15 }),
    Circle({ radius: 13 }),
    Fillable({ color: INK, alpha: 0.8 }),
    Caption({ text: 'II', size: 9, bold: true }),
  );
  sounds(world).playMusic('theme', 0.6);
}

function endLevel(world: World, title: string, choices: readonly Choice[]): void {
  const progress = world.resource(Progress);
  const hero = world.query(Hero).first!;
  if (progress.hearts === 0) world.despawn(hero);
  else {
    world.set(hero, Velocity, { x: 0 });
    world.add(hero, Emitter({ particle: 'Glint', rate: 40, speed: 130 }));
  }
  progress.score += POINTS_A_HEART * progress.hearts;
  progress.best = Math.max(progress.best, progress.score, world.input.value('Best'));
  sounds(world).playMusic(null);
  sounds(world).play(states(world, Flow).current);
  showMenu(
    world,
    title,
    [`Coins ${progress.coins}   ·   Score ${progress.score}   ·   Best ${progress.best}`],
    choices,
  );
}

/** Says what each state begins with. */
export function addScreens(world: World): void {
  const flow = states(world, Flow);
  const guard = menuGuard(world, ['Space', 'GamepadA']);
  for (const ending of ['cleared', 'won', 'lost'] as const) flow.onEnter(ending, () => guard());
  flow.onEnter('title', () => {
    spawnLevel(world, 0);
    const lines = ['Get home through four levels.', 'Arrows run. Hold Space to jump high.'];
    const best = Math.max(world.resource(Progress).best, world.input.value('Best'));
    if (best > 0) lines.push(`Best ${best}`);
    showMenu(world, 'Foxtrot', lines, [{ name: 'play', label: 'Play' }]);
  });
  flow.onEnter('play', beginLevel);
  flow.onExit('play', () => sounds(world).playMusic(null));
  flow.onEnter('paused', () => showMenu(world, 'Paused', [], [{ name: 'resume', label: 'Resume' }, RETRY, LEAVE]));
  flow.onEnter('cleared', () => endLevel(world, 'Well run!', [{ name: 'next', label: 'Next level' }]));
  flow.onEnter('won', () =>
    endLevel(world, 'Home at last!', [{ name: 'play', label: 'Play again', key: 'KeyR' }, LEAVE]),
  );
  flow.onEnter('lost', () => endLevel(world, 'Game over', [RETRY, LEAVE]));
}
