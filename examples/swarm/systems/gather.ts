import { collisions, defineSystem, type Id, sounds, states } from 'able-ecs';
import { Flow, Hero, Night } from '../components.ts';
import { Dew } from '../prefabs.ts';

/** Collects dew, and offers an upgrade once there is enough. */
export const gather = defineSystem('gather', (world) => {
  const touches = collisions(world, Hero, Dew);
  const night = world.resource(Night);
  const flow = states(world, Flow);
  const sound = sounds(world);

  function collect(_hero: Id, drop: Id): void {
    world.despawn(drop);
    night.dew++;
    sound.play('dew');
  }

  return () => {
    touches.forEach(collect);
    if (!flow.changing && night.dew >= night.dewNeeded) flow.pause('upgrade');
  };
});
