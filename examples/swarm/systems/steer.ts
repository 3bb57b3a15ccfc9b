import { actions, atan2, defineSystem, Rotation, Sprite, Velocity } from 'able-ecs';
import { Hero, Powers } from '../components.ts';
import { Controls } from '../controls.ts';

/** In pixels a second. */
const SPEED = 210;
const SPEED_PER_LEVEL = 25;
/** The share of the way to the wanted velocity that it goes in a second. */
const GRIP = 12;

/** Flies the hero where the player points, and makes it blink while it is shielded. */
export const steer = defineSystem('steer', (world) => {
  const { move } = actions(world, Controls);
  const heroes = world.query(Hero, Powers, Velocity, Rotation, Sprite);
  const { shield } = world.store(Hero);
  const { wings } = world.store(Powers);
  const velocity = world.store(Velocity);
  const { angle } = world.store(Rotation);
  const { alpha } = world.store(Sprite);

  function face(id: number): void {
    angle[id] = atan2(velocity.y[id], velocity.x[id]);
  }

  return (dt) => {
    const hero = heroes.first;
    if (hero === null) return;
    const speed = SPEED + SPEED_PER_LEVEL * wings[hero];
    velocity.x[hero] += (move.x * speed - velocity.x[hero]) * GRIP * dt;
    velocity.y[hero] += (move.y * speed - velocity.y[hero]) * GRIP * dt;
    if (Math.abs(velocity.x[hero]) + Math.abs(velocity.y[hero]) > 20) face(hero);
    shield[hero] = Math.max(0, shield[hero] - dt);
    alpha[hero] = shield[hero] % 0.2 > 0.1 ? 0.35 : 1;
  };
});
