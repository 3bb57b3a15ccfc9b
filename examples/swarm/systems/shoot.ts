import { cos, defineSystem, Position, Rotation, sin, sounds, Velocity } from 'able-ecs';
import { Hero, Powers, Weapon } from '../components.ts';
import { Bolt } from '../prefabs.ts';

/** In pixels a second. */
const BOLT_SPEED = 720;
/** Radians between the bolts of a volley. */
const FAN = 0.11;
const VOLLEYS_A_SECOND = 5;
const VOLLEYS_PER_LEVEL = 1.6;

/** Fires volleys where the hero aims. */
export const shoot = defineSystem('shoot', (world) => {
  const heroes = world.query(Hero, Powers, Position);
  const { reload, aim } = world.store(Hero);
  const powers = world.store(Powers);
  const { hits } = world.store(Weapon);
  const { x, y } = world.store(Position);
  const velocity = world.store(Velocity);
  const { angle } = world.store(Rotation);
  const spawnBolt = world.spawner(Bolt);
  const sound = sounds(world);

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
    for (let place = 0; place <= powers.bolts[hero]; place++) launch(hero, place);
    sound.play('shot');
  };
});
