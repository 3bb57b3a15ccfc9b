import { AbleError, applyVelocity, defineScene, not } from 'able-ecs';
import { art } from './art.ts';
import { Crowd, LARGEST_CROWD, Named } from './components.ts';
import { drawAnimals } from './drawing/animals.ts';
import { drawLabels } from './drawing/labels.ts';
import { drawScenery } from './drawing/scenery.ts';
import { bindFlocks } from './flocks.ts';
import { describeSpecimens } from './questions.ts';
import { spawnSpecimens } from './specimens.ts';
import { animate } from './systems/animate.ts';
import { choose } from './systems/choose.ts';
import { dive } from './systems/dive.ts';
import { fly } from './systems/fly.ts';
import { keepCrowd } from './systems/keep-crowd.ts';
import { keepTime } from './systems/keep-time.ts';
import { obey } from './systems/obey.ts';
import { roam } from './systems/roam.ts';
import { keepAboveGround, steer } from './systems/steer.ts';
import { weighBodies, weighDivers, weighFlyers } from './systems/weigh.ts';

const SIZE_LIMIT = 1_000_000;

function capacityFor({ size }: { size: number }): number {
  if (Number.isInteger(size) && size >= 0 && size <= SIZE_LIMIT) return Math.max(size, LARGEST_CROWD);
  throw new AbleError('BAD_ARGUMENT', `Cannot make ${size} animals. Give a whole size from 0 to ${SIZE_LIMIT}.`);
}

export default defineScene(
  'animals',
  (world, { size }) => {
    spawnSpecimens(world);
    world.resource(Crowd).size = size;
    const addAnimal = bindFlocks(world);
    while (world.count < Math.min(size, world.capacity)) addAnimal();

    for (const system of [keepTime, choose, obey, keepCrowd]) world.addSystem(system, { phase: 'early' });
    for (const system of [roam, dive, fly, steer]) world.addSystem(system);
    for (const system of [applyVelocity, keepAboveGround]) world.addSystem(system, { phase: 'physics' });
    for (const system of [animate, weighBodies, weighDivers, weighFlyers]) world.addSystem(system, { phase: 'late' });
    for (const system of [
      drawScenery,
      drawAnimals('drawCrowd', not(Named)),
      drawAnimals('drawSpecimens', Named),
      drawLabels,
    ]) {
      world.addSystem(system, { phase: 'draw' });
    }
    // No time passes, but every animal is weighed and posed before anyone looks.
    world.step(0);
  },
  {
    description: 'What has wings flies, and what is Divable dives. Click an animal and change what it can do.',
    options: { size: 36 },
    capacity: capacityFor,
    assets: art,
    report: (world) => ({ animals: describeSpecimens(world) }),
  },
);
