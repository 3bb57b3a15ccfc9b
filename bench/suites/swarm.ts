import { states, type KernelEngine } from 'able-ecs';
import { Flow, Hero, Night, Powers } from '../../examples/swarm/components.ts';
import scene from '../../examples/swarm/scene.ts';
import type { Subject, Suite } from '../harness/suite.ts';

const STEP = 1 / 60;

function title(): Subject {
  const world = scene.createWorld();
  return { run: () => world.step(STEP) };
}

/** The middle of a night that never ends: a well-armed hero shoots, kills, gathers dew and is bitten. */
function play(kernels: KernelEngine, debug = false): Subject {
  const world = scene.createWorld({ kernels, debug, options: { seconds: 2e6 } });
  states(world, Flow).go('play');
  world.step(STEP);
  const hero = world.query(Hero, Powers).first!;
  world.set(hero, Hero, { hearts: 1e6 });
  world.set(hero, Powers, { bolts: 3, haste: 3, pierce: 2 });
  Object.assign(world.resource(Night), { elapsed: 1e6, dewNeeded: 1e9 });
  for (let step = 0; step < 600; step++) world.step(STEP);
  return { run: () => world.step(STEP) };
}

export default {
  title: 'The game swarm, with 10,000 enemies',
  cases: [
    {
      name: 'a step of play',
      contenders: { simd: () => play('simd'), portable: () => play('portable') },
      targets: [{ of: 'simd', bytesUnder: 16 }],
    },
    {
      name: 'a step of play, with debug',
      contenders: { debug: () => play('simd', true), plain: () => play('simd') },
      targets: [{ of: 'debug', against: ['plain'], speedup: 0.1 }],
    },
    { name: 'a step of the title screen', contenders: { simd: title } },
  ],
} satisfies Suite;
