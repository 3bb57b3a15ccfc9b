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

  const fire = world.each({ hero: Hero, powers: Powers, place: Position }, ({ hero, powers }, { dt, id }) => {
    hero.reload -= dt;
    if (hero.reload > 0) return;
    hero.reload += 1 / (VOLLEYS_A_SECOND + VOLLEYS_PER_LEVEL * powers.haste);
    for (let i = 0; i <= powers.bolts; i++) {
      const bolt = putAt(world, spawnBolt(), id);
      world.ref(bolt, Rotation).angle = hero.aim + (i - powers.bolts / 2) * FAN;
      world.ref(bolt, Weapon).hits = 1 + powers.pierce;
    }
    sounds(world).play('shot');
  });
  // In a loop as large as the one above, V8 would leave the sine and cosine as calls, which allocate.
  const propel = world.each({ bolt: Bolt, rotation: Rotation, velocity: Velocity }, ({ rotation, velocity }) =>
    setSpeed(velocity, BOLT_SPEED, rotation.angle),
  );

  return (dt) => {
    fire(dt);
    propel();
  };
});
