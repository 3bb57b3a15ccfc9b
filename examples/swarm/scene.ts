import {
  AbleError,
  cameraPlugin,
  collisionPlugin,
  defineScene,
  effectsPlugin,
  particlePlugin,
  picturePlugin,
  states,
  textPlugin,
  tweenPlugin,
  widgetPlugin,
  type World,
} from 'able-ecs';
import { assets } from './assets.ts';
import { Bug, Flow, Hero, Night } from './components.ts';
import { drawHud } from './drawing/hud.ts';
import { drawMeadow } from './drawing/meadow.ts';
import { OTHER_ENTITIES, Spark } from './prefabs.ts';
import { addScreens } from './screens.ts';
import { flash, swell } from './systems/flash.ts';
import { flutter, fly } from './systems/fly.ts';
import { attractDew, circleHero } from './systems/follow-hero.ts';
import { gather } from './systems/gather.ts';
import { jostle } from './systems/jostle.ts';
import { navigate } from './systems/navigate.ts';
import { shoot } from './systems/shoot.ts';
import { steer } from './systems/steer.ts';
import { keepTime, passNight, stalk } from './systems/storm.ts';
import { strike } from './systems/strike.ts';
import { suffer } from './systems/suffer.ts';
import { takeAim } from './systems/take-aim.ts';

const SIZE_LIMIT = 200_000;

function capacityFor({ size }: { size: number }): number {
  if (Number.isInteger(size) && size >= 0 && size <= SIZE_LIMIT) return size + OTHER_ENTITIES;
  throw new AbleError('BAD_ARGUMENT', `Cannot make ${size} bugs. Give a whole size from 0 to ${SIZE_LIMIT}.`);
}

function report(world: World) {
  const { score, best, elapsed } = world.resource(Night);
  const hearts = world.tryGet(world.query(Hero).first, Hero)?.hearts ?? 0;
  return { state: states(world, Flow).current, enemies: world.query(Bug).count, score, best, hearts, seconds: elapsed };
}

export default defineScene(
  'swarm',
  (world, { size, seconds }) => {
    if (!(seconds > 0 && Number.isFinite(seconds))) {
      throw new AbleError('BAD_ARGUMENT', `Cannot make a night of ${seconds} seconds. Give a number above 0.`);
    }
    world.resource(Night).length = seconds;
    picturePlugin(world, { width: 1280, height: 720, fill: true, minScale: 0.72 });
    effectsPlugin(world);
    collisionPlugin(world);
    particlePlugin(world, [Spark]);
    tweenPlugin(world);
    cameraPlugin(world);
    textPlugin(world);
    widgetPlugin(world);
    addScreens(world, size);

    const flow = states(world, Flow);
    const playing = flow.during('play');
    for (const system of [passNight, steer, stalk, takeAim, shoot, flash]) world.addSystem(system, { when: playing });
    for (const system of [keepTime, jostle, fly, flutter, circleHero, attractDew, swell]) world.addSystem(system);
    for (const system of [suffer, strike, gather]) world.addSystem(system, { phase: 'late', when: playing });
    world.addSystem(navigate, { phase: 'late' });
    world.addSystem(drawMeadow, { phase: 'draw' });
    world.addSystem(drawHud, { phase: 'draw', when: () => flow.current !== 'title' });
  },
  {
    description: 'A survival shooter: one firefly against 10,000 bugs that circle, jostle and hunt as kernels.',
    options: { size: 10_000, seconds: 120 },
    capacity: capacityFor,
    assets,
    report,
  },
);
