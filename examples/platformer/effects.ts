import { type Id, Position, type Prefab, sounds, type World } from 'able-ecs';

/** Binds a sound and a spray of particles, to be set off at an entity or `below` pixels under it. */
export function bindEffect(world: World, spray: Prefab<'Position'>, soundName: string, below = 0) {
  const spawn = world.spawner(spray);
  const sound = sounds(world);
  return (at: Id<'Position'>): void => {
    const place = world.ref(spawn(), Position);
    place.x = world.ref(at, Position).x;
    place.y = world.ref(at, Position).y + below;
    sound.play(soundName);
  };
}
