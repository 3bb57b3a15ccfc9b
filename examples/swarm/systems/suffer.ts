import {
  contacts,
  defineSystem,
  distance,
  Flash as HitFlash,
  type Id,
  Position,
  Shake,
  sounds,
  states,
} from 'able-ecs';
import { Bug, Flow, Hero, Storm, Swelling } from '../components.ts';
import { Firefly, Flash } from '../prefabs.ts';
import { putAt } from '../put-at.ts';

const SHIELD_SECONDS = 1.5;
/** A bite clears this much room, in pixels, so that one mistake costs one heart. */
const BREATHING_ROOM = 150;

/** So many seconds in the wall cost a heart. Otherwise its dew would heal faster than its bugs bite. */
const CHILL_SECONDS = 2.5;
/** The wall chills from this many pixels in. */
const CHILL_DEPTH = 60;

/** Takes a heart for each bite and for lingering in the wall, and ends the game with the last. */
export const suffer = defineSystem('suffer', (world) => {
  const bites = contacts(world, Firefly, Bug);
  const storm = world.resource(Storm);
  const spawnFlash = world.spawner(Flash);
  const flow = states(world, Flow);

  function bite(id: Id<'Hero' | 'Position' | 'able:Flash'>): void {
    const hero = world.ref(id, Hero);
    if (hero.shield > 0 || flow.changing) return;
    hero.shield = SHIELD_SECONDS;
    hero.chill = 0;
    world.ref(id, HitFlash).amount = 1;
    world.ref(putAt(world, spawnFlash(), id), Swelling).radius = BREATHING_ROOM;
    for (const camera of world.query(Shake)) world.ref(camera, Shake).strength = 16;
    sounds(world).play('hurt');
    if (--hero.hearts === 0) flow.overlay('lost');
  }

  return world.each({ firefly: Firefly, hero: Hero, place: Position }, ({ hero, place }, { dt, id }) => {
    bites.forEach(bite);
    hero.chill = distance(place, storm) > storm.eye + CHILL_DEPTH ? hero.chill + dt : 0;
    if (hero.chill >= CHILL_SECONDS) bite(id);
  });
});
