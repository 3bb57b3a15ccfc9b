import { contacts, defineSystem, Flash as HitFlash, type Id, Position, Shake, sounds, states } from 'able-ecs';
import { Bug, Flow, Hero, Storm, Swelling } from '../components.ts';
import { Flash } from '../prefabs.ts';

const SHIELD_SECONDS = 1.5;
/** A bite clears this much room, in pixels, so that one mistake costs one heart. */
const BREATHING_ROOM = 150;

/** So many seconds in the wall cost a heart. Otherwise its dew would heal faster than its bugs bite. */
const CHILL_SECONDS = 2.5;
/** The wall chills from this many pixels in. */
const CHILL_DEPTH = 60;

/** Takes a heart for each bite and for lingering in the wall, and ends the game with the last. */
export const suffer = defineSystem('suffer', (world) => {
  const bites = contacts(world, Hero, Bug);
  const heroes = world.query(Hero);
  const storm = world.resource(Storm);
  const cameras = world.query(Shake);
  const { hearts, shield, chill } = world.store(Hero);
  const { x, y } = world.store(Position);
  const { radius } = world.store(Swelling);
  const { strength } = world.store(Shake);
  const { amount } = world.store(HitFlash);
  const spawnFlash = world.spawner(Flash);
  const flow = states(world, Flow);
  const sound = sounds(world);

  function bite(hero: Id): void {
    if (shield[hero] > 0 || flow.changing) return;
    shield[hero] = SHIELD_SECONDS;
    chill[hero] = 0;
    amount[hero] = 1;
    const ring = spawnFlash();
    x[ring] = x[hero];
    y[ring] = y[hero];
    radius[ring] = BREATHING_ROOM;
    strength[cameras.first!] = 16;
    sound.play('hurt');
    if (--hearts[hero] === 0) flow.overlay('lost');
  }

  return (dt) => {
    bites.forEach(bite);
    const hero = heroes.first;
    if (hero === null) return;
    const outX = x[hero] - storm.x;
    const outY = y[hero] - storm.y;
    const isInWall = Math.sqrt(outX * outX + outY * outY) > storm.eye + CHILL_DEPTH;
    chill[hero] = isInWall ? chill[hero] + dt : 0;
    if (chill[hero] >= CHILL_SECONDS) bite(hero);
  };
});
