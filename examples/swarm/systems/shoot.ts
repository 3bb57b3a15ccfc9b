import { atan2, cos, defineSystem, HudState, Position, Rotation, sin, sounds, Velocity } from 'able-ecs';
import { Bug, Hero, Powers, Weapon } from '../components.ts';
import { Bolt } from '../prefabs.ts';

/** In pixels a second. */
const BOLT_SPEED = 720;
/** Radians between the bolts of a volley. */
const FAN = 0.11;
const VOLLEYS_A_SECOND = 5;
const VOLLEYS_PER_LEVEL = 1.6;

/** Fires volleys at the nearest bug, or at the pointer while that is held. */
export const shoot = defineSystem('shoot', (world) => {
  const heroes = world.query(Hero, Powers, Position);
  const bugs = world.query(Bug, Position);
  const { reload, aim } = world.store(Hero);
  const powers = world.store(Powers);
  const { hits } = world.store(Weapon);
  const { x, y } = world.store(Position);
  const velocity = world.store(Velocity);
  const { angle } = world.store(Rotation);
  const pointer = world.input.pointer(0);
  const hud = world.resource(HudState);
  const spawnBolt = world.spawner(Bolt);
  const sound = sounds(world);

  function nearestBug(hero: number): number {
    const { ids, count } = bugs;
    let nearest = hero;
    let least = Infinity;
    for (let i = 0; i < count; i++) {
      const gapX = x[ids[i]] - x[hero];
      const gapY = y[ids[i]] - y[hero];
      if (gapX * gapX + gapY * gapY >= least) continue;
      least = gapX * gapX + gapY * gapY;
      nearest = ids[i];
    }
    return nearest;
  }

  function aimAt(hero: number, target: number): void {
    aim[hero] = atan2(y[target] - y[hero], x[target] - x[hero]);
  }

  function aimByHand(hero: number): void {
    aim[hero] = atan2(pointer.y - y[hero], pointer.x - x[hero]);
  }

  function launch(hero: number, place: number): void {
    const bolt = spawnBolt();
    x[bolt] = x[hero];
    y[bolt] = y[hero];
    angle[bolt] = aim[hero] + (place - powers.bolts[hero] / 2) * FAN;
    velocity.x[bolt] = cos(angle[bolt]) * BOLT_SPEED;
    velocity.y[bolt] = sin(angle[bolt]) * BOLT_SPEED;
    hits[bolt] = 1 + powers.pierce[hero];
  }

  return (dt) => {
    const hero = heroes.first;
    if (hero === null) return;
    reload[hero] -= dt;
    if (reload[hero] > 0) return;
    reload[hero] += 1 / (VOLLEYS_A_SECOND + VOLLEYS_PER_LEVEL * powers.haste[hero]);
    if (pointer.held && !(hud.pointers & 1)) aimByHand(hero);
    else aimAt(hero, nearestBug(hero));
    for (let place = 0; place <= powers.bolts[hero]; place++) launch(hero, place);
    sound.play('shot');
  };
});
