import { defineSystem, Position, Rotation, setSpeed, sounds, Velocity } from 'able-ecs';
import { Hero, Powers, Weapon } from '../components.ts';
import { Bolt } from '../prefabs.ts';
import { putAt } from '../put-at.ts';

/** In pixels a second. */
const BOLT_SPEED = 720;
/** Radians between the bolts of a volley. */
const FAN = 0.11;
const VOLLEYS_A_SECOND = 5;
const VOLLEYS_PER_LEVEL = 1.6;

/** Fires volleys where the hero aims. */
export const shoot = defineSystem('shoot', (world) => {
  const spawnBolt = world.spawner(Bolt);

  return world.each({ hero: Hero, powers: Powers, place: Position }, ({ hero, powers }, { dt, id }) => {
    hero.reload -= dt;
    if (hero.reload > 0) return;
    hero.reload += 1 / (VOLLEYS_A_SECOND + VOLLEYS_PER_LEVEL * powers.haste);
    for (let i = 0; i <= powers.bolts; i++) {
      const bolt = putAt(world, spawnBolt(), id);
      const rotation = world.ref(bolt, Rotation);
      rotation.angle = hero.aim + (i - powers.bolts / 2) * FAN;
      setSpeed(world.ref(bolt, Velocity), BOLT_SPEED, rotation.angle);
      world.ref(bolt, Weapon).hits = 1 + powers.pierce;
    }
    sounds(world).play('shot');
  });
});
