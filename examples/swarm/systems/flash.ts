import { actions, Circle, defineSimd, defineSystem, Lifetime, Position, Shake, sounds } from 'able-ecs';
import { Hero, Swelling } from '../components.ts';
import { Controls } from '../controls.ts';
import { Flash } from '../prefabs.ts';
import { putAt } from '../put-at.ts';

export const RECHARGE_SECONDS = 10;

/** Lets the player set off a ring of light. */
export const flash = defineSystem('flash', (world) => {
  const controls = actions(world, Controls);
  const spawnFlash = world.spawner(Flash);

  return world.each({ hero: Hero, place: Position }, ({ hero }, { dt, id }) => {
    hero.recharge = Math.max(0, hero.recharge - dt);
    if (!controls.flash.pressed || hero.recharge > 0) return;
    hero.recharge = RECHARGE_SECONDS;
    putAt(world, spawnFlash(), id);
    for (const camera of world.query(Shake)) world.ref(camera, Shake).strength = 8;
    sounds(world).play('flash');
  });
});

export const swell = defineSimd(
  'swell',
  { full: Swelling, circle: Circle, life: Lifetime },
  ({ full, circle, life }) => {
    circle.radius = full.radius * Math.sqrt(life.age / life.seconds);
  },
);
