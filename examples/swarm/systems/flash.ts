import { actions, Circle, defineKernel, defineSystem, Lifetime, Position, Shake, sounds } from 'able-ecs';
import { Hero, Swelling } from '../components.ts';
import { Controls } from '../controls.ts';
import { Flash } from '../prefabs.ts';

export const RECHARGE_SECONDS = 10;

/** Lets the player set off a ring of light. */
export const flash = defineSystem('flash', (world) => {
  const controls = actions(world, Controls);
  const heroes = world.query(Hero, Position);
  const cameras = world.query(Shake);
  const { recharge } = world.store(Hero);
  const { x, y } = world.store(Position);
  const { strength } = world.store(Shake);
  const spawnFlash = world.spawner(Flash);
  const sound = sounds(world);

  return (dt) => {
    const hero = heroes.first;
    if (hero === null) return;
    recharge[hero] = Math.max(0, recharge[hero] - dt);
    if (!controls.flash.pressed || recharge[hero] > 0) return;
    recharge[hero] = RECHARGE_SECONDS;
    const ring = spawnFlash();
    x[ring] = x[hero];
    y[ring] = y[hero];
    strength[cameras.first!] = 8;
    sound.play('flash');
  };
});

export const swell = defineKernel(
  'swell',
  { swelling: Swelling, circle: Circle, life: Lifetime },
  ({ swelling, circle, life }) => {
    circle.radius.set(swelling.radius.mul(life.age.div(life.seconds).sqrt()));
  },
);
