import { type Id, Position, type Prefab, sounds, type World } from 'able-ecs';

/** Binds a sound and a spray of particles, to be set off at an entity or `below` pixels under it. */
export function bindEffect(world: World, spray: Prefab, soundName: string, below = 0): (at: Id) => void {
  const spawn = world.spawner(spray);
  const { x, y } = world.store(Position);
  const sound = sounds(world);
  return (at) => {
    const id = spawn();
    x[id] = x[at];
    y[id] = y[at] + below;
    sound.play(soundName);
  };
}
