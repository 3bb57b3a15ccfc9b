import { contacts, defineSystem, type Id, Position, Shake, sounds, states } from 'able-ecs';
import { Bug, Flow, Hero, Swelling } from '../components.ts';
import { Flash } from '../prefabs.ts';

const SHIELD_SECONDS = 1.5;
/** A bite clears this much room, in pixels, so that one mistake costs one heart. */
const BREATHING_ROOM = 150;

/** Takes a heart for each bite, and ends the game with the last. */
export const suffer = defineSystem('suffer', (world) => {
  const bites = contacts(world, Hero, Bug);
  const cameras = world.query(Shake);
  const { hearts, shield } = world.store(Hero);
  const { x, y } = world.store(Position);
  const { radius } = world.store(Swelling);
  const { strength } = world.store(Shake);
  const spawnFlash = world.spawner(Flash);
  const flow = states(world, Flow);
  const sound = sounds(world);

  function bite(hero: Id): void {
    if (shield[hero] > 0 || flow.changing) return;
    shield[hero] = SHIELD_SECONDS;
    const ring = spawnFlash();
    x[ring] = x[hero];
    y[ring] = y[hero];
    radius[ring] = BREATHING_ROOM;
    strength[cameras.first!] = 16;
    sound.play('hurt');
    if (--hearts[hero] === 0) flow.overlay('lost');
  }

  return () => bites.forEach(bite);
});
