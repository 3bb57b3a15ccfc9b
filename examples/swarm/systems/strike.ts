import { collisions, defineSystem, Flash, type Id, Numeral, Position, PreviousPose, sounds } from 'able-ecs';
import { Bug, Night, Storm, Weapon } from '../components.ts';
import { Damage, Dew, DEW_POOL, Puff } from '../prefabs.ts';

/** Only so many deaths in a step leave sparks or dew, so that the pools suffice. */
const MOST_REMAINS = 24;
/** Only so many wounds in a step show their number, so that a flash leaves the screen readable. */
const MOST_NUMBERS = 3;
/** One bug in this many leaves dew. */
const DEW_ODDS = 4;
/** How far from the eye's middle a dead bug's successor appears: out of sight. */
const NEST_DISTANCE = 1000;

/** Wounds the bugs that weapons touch. One that dies is at once born again far away, so the swarm never thins. */
export const strike = defineSystem('strike', (world) => {
  const touches = collisions(world, Weapon, Bug);
  const drops = world.query(Dew);
  // Columns, because `ref` makes an object for each id that it meets, and any of many thousand bugs may be hit.
  const { wounds, toughness } = world.store(Bug);
  const { x, y } = world.store(Position);
  const pose = world.store(PreviousPose);
  const flash = world.store(Flash);
  const storm = world.resource(Storm);
  const night = world.resource(Night);
  const spawnPuff = world.spawner(Puff);
  const spawnDew = world.spawner(Dew);
  const spawnDamage = world.spawner(Damage);
  const { random } = world;
  const dead = new Int32Array(world.capacity);
  let deaths = 0;
  let numbers = 0;

  function wound(id: Id<'Weapon'>, bug: Id): void {
    if (wounds[bug] >= toughness[bug]) return;
    const weapon = world.ref(id, Weapon);
    wounds[bug] += weapon.damage;
    flash.amount[bug] = 1;
    if (numbers++ < MOST_NUMBERS) world.ref(leave(spawnDamage(), bug), Numeral).value = weapon.damage;
    if (wounds[bug] >= toughness[bug]) dead[deaths++] = bug;
    if (weapon.hits > 0 && --weapon.hits === 0) world.despawn(id);
  }

  function leave<T extends Id>(remains: T, bug: number): T {
    x[remains] = x[bug];
    y[remains] = y[bug];
    return remains;
  }

  function renew(bug: number): void {
    const towardX = random.int(-500, 499) + 0.5;
    const towardY = random.int(-500, 499) + 0.5;
    const scale = NEST_DISTANCE / Math.sqrt(towardX * towardX + towardY * towardY);
    x[bug] = storm.x + towardX * scale;
    y[bug] = storm.y + towardY * scale;
    pose.step[bug] = 0;
    wounds[bug] = flash.amount[bug] = 0;
  }

  return () => {
    deaths = numbers = 0;
    touches.forEach(wound);
    const hasRoomForDew = drops.count + MOST_REMAINS <= DEW_POOL;
    for (let i = 0; i < deaths; i++) {
      const bug = dead[i];
      if (i < MOST_REMAINS) leave(spawnPuff(), bug);
      if (i < MOST_REMAINS && hasRoomForDew && random.int(1, DEW_ODDS) === 1) leave(spawnDew(), bug);
      night.score += toughness[bug];
      renew(bug);
    }
    if (deaths > 0) sounds(world).play('pop');
  };
});
