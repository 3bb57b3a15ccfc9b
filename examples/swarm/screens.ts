import {
  burst,
  Button,
  Camera,
  Caption,
  Circle,
  Fillable,
  Follow,
  Hud,
  menuGuard,
  Position,
  Shake,
  sounds,
  states,
  tween,
  Velocity,
  type World,
} from 'able-ecs';
import { Circling, Flow, Hero, Night, Storm } from './components.ts';
import { hatchSwarm } from './hatch.ts';
import { showMenu } from './menu.ts';
import { Firefly, Spark } from './prefabs.ts';
import { offerUpgrades } from './upgrades.ts';

const FAR_ZOOM = 0.62;
const NEAR_ZOOM = 0.85;
const AGAIN = { name: 'play', label: 'Play again', key: 'KeyR' };
const LEAVE = { name: 'title', label: 'Title screen' };

function showTitle(world: World, size: number): void {
  hatchSwarm(world, size);
  world.spawn(Camera({ zoom: FAR_ZOOM }));
  const lines = [
    `One firefly, ${size.toLocaleString('en-US')} bugs. Last until dawn.`,
    'Arrows or WASD fly. Space flashes.',
    'Gather dew. Keep to the storm’s eye.',
  ];
  const best = Math.max(world.resource(Night).best, world.input.value('Best'));
  if (best > 0) lines.push(`Best ${best.toLocaleString('en-US')}`);
  showMenu(world, 'SWARM', lines, [{ name: 'play', label: 'Play' }]);
}

function beginNight(world: World, size: number): void {
  hatchSwarm(world, size);
  Object.assign(world.resource(Night), { elapsed: 0, score: 0, dew: 0, dewNeeded: 4 });
  const camera = world.spawn(Camera({ zoom: FAR_ZOOM }), Follow({ target: world.spawn(Firefly), lag: 0.2 }), Shake);
  tween(world, camera, Camera, { zoom: NEAR_ZOOM }, { seconds: 1.2, easing: 'cubicInOut' });
  world.spawn(
    Button({ name: 'pause', focusable: false }),
    Hud({ anchorX: 1 }),
    Position({ x: -48, y: 50 }),
    Circle({ radius: 31 }),
    Fillable({ color: 0x272d5c }),
    Caption({ text: 'II', size: 24, bold: true }),
  );
  sounds(world).playMusic('night', 0.6);
}

function endNight(world: World, outcome: 'won' | 'lost'): void {
  const night = world.resource(Night);
  const storm = world.resource(Storm);
  const hero = world.query(Hero, Position, Velocity).first!;
  storm.hunters = 0;
  if (outcome === 'won') {
    night.score += 500 * world.get(hero, Hero).hearts;
    world.set(hero, Velocity, { x: 0, y: 0 });
    tween(world, Storm, { eye: 1200 }, { seconds: 6 });
  } else {
    burst(world, Spark, { ...world.get(hero, Position), count: 200, speed: 900, variation: 0.8 });
    for (const id of [hero, ...world.query(Circling)]) world.despawn(id);
  }
  night.best = Math.max(night.best, night.score, world.input.value('Best'));
  sounds(world).playMusic(null);
  sounds(world).play(outcome);
  const score = `Score ${night.score.toLocaleString('en-US')}   ·   Best ${night.best.toLocaleString('en-US')}`;
  showMenu(world, outcome === 'won' ? 'Dawn!' : 'Lights out', [score], [AGAIN, LEAVE]);
}

/** Says what each state begins with. */
export function addScreens(world: World, size: number): void {
  const flow = states(world, Flow);
  const guard = menuGuard(world, ['Space', 'GamepadA']);
  for (const unasked of ['upgrade', 'won', 'lost'] as const) flow.onEnter(unasked, () => guard());
  flow.onEnter('title', () => showTitle(world, size));
  flow.onEnter('play', () => beginNight(world, size));
  flow.onExit('play', () => sounds(world).playMusic(null));
  flow.onEnter('paused', () => {
    showMenu(
      world,
      'Paused',
      ['Hold the pointer to aim by hand.'],
      [{ name: 'resume', label: 'Resume' }, { ...AGAIN, label: 'Restart' }, LEAVE],
    );
  });
  flow.onEnter('upgrade', () => {
    sounds(world).play('upgrade');
    showMenu(world, 'Glow brighter', [], offerUpgrades(world));
  });
  flow.onEnter('won', () => endNight(world, 'won'));
  flow.onEnter('lost', () => endNight(world, 'lost'));
}
