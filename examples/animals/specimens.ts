import { Position, Velocity, type World } from 'able-ecs';
import { Body, Divable, HasWings } from './capabilities.ts';
import { Goal, Named, Pose, Selected, Temper } from './components.ts';
import { Bird, Dog, Fish, Penguin } from './species.ts';

/** Spawns one named animal of each species. */
export function spawnSpecimens(world: World): void {
  const fish = world.spawn(Fish, Named({ name: 'Fish' }), Body({ length: 2 }), Divable({ depth: 3 }));
  world.add(fish, Position({ x: 640, y: 570 }), Velocity({ x: 70 }), Temper({ flock: 0.4, lane: 0.6 }));

  const bird = world.spawn(Bird, Named({ name: 'Bird' }), Body({ length: 2 }), HasWings({ span: 3 }));
  world.add(bird, Position({ x: 380, y: 230 }), Velocity({ x: 90 }), Temper({ flock: 2, pace: 0.8 }));

  const penguin = world.spawn(Penguin, Named({ name: 'Penguin' }), Body({ length: 2.2 }), HasWings({ span: 1.5 }));
  world.add(penguin, Divable({ depth: 7 }), Position({ x: 1120, y: 740 }), Temper({ flock: 1 }));
  world.add(penguin, Velocity({ x: -70 }), Goal({ heading: -1 }));

  const dog = world.spawn(Dog, Named({ name: 'Dog' }), Body({ length: 2 }), Selected);
  world.add(
    dog,
    Position({ x: 90, y: 470 }),
    Velocity({ x: 60 }),
    Pose({ standing: 1 }),
    Temper({ lane: -0.9, pace: 0.8 }),
  );
}
