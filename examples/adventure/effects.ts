import { type Id, Position, type Prefab, sounds, type World } from 'able-ecs';
import { Quest } from './components.ts';
import { Burst } from './prefabs.ts';

/** Binds a spawner that puts its prefab where another entity is. */
export function spawnerAt<P extends string>(
  world: World,
  prefab: Prefab<P | 'Position'>,
): (at: Id<'Position'>) => Id<P | 'Position'> {
  const spawn = world.spawner(prefab);
  return (at) => {
    const id = spawn();
    const place = world.ref(id, Position);
    place.x = world.ref(at, Position).x;
    place.y = world.ref(at, Position).y;
    return id;
  };
}

/** Binds a burst of sparks with a sound. */
export function sparkler(world: World): (at: Id<'Position'>, sound: string) => void {
  const burst = spawnerAt(world, Burst);
  const speaker = sounds(world);
  return (at, sound) => {
    burst(at);
    if (sound !== '') speaker.play(sound);
  };
}

/** Shows a few words at the top of the screen. */
export function announce(world: World, words: string, size = 10): void {
  const quest = world.resource(Quest);
  quest.notice = words;
  quest.noticeSize = size;
  quest.noticeTime = 2.5;
}
