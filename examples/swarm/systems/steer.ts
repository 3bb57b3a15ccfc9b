import { actions, atan2, defineSystem, Position, Rotation, Sprite, Velocity } from 'able-ecs';
import { Hero, Powers, Storm } from '../components.ts';
import { Controls } from '../controls.ts';

/** In pixels a second. */
const SPEED = 210;
const SPEED_PER_LEVEL = 25;
/** The share of the way to the wanted velocity that it goes in a second. */
const GRIP = 12;
/** This many pixels into the wall, the wind is as fast as the hero. So nobody outruns the storm. */
const DEEPEST = 220;

/** Flies the hero where the player points, and makes it blink while it is shielded. */
export const steer = defineSystem('steer', (world) => {
  const { move } = actions(world, Controls);
  const heroes = world.query(Hero, Powers, Velocity, Rotation, Sprite);
  const { shield } = world.store(Hero);
  const { wings } = world.store(Powers);
  const { x, y } = world.store(Position);
  const storm = world.resource(Storm);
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
    const inwardX = storm.x - x[hero];
    const inwardY = storm.y - y[hero];
    const distance = Math.sqrt(inwardX * inwardX + inwardY * inwardY) + 1;
    const wind = Math.max(0, distance - storm.eye) / DEEPEST / distance;
    velocity.x[hero] += ((move.x + inwardX * wind) * speed - velocity.x[hero]) * GRIP * dt;
    velocity.y[hero] += ((move.y + inwardY * wind) * speed - velocity.y[hero]) * GRIP * dt;
    if (Math.abs(velocity.x[hero]) + Math.abs(velocity.y[hero]) > 20) face(hero);
    shield[hero] = Math.max(0, shield[hero] - dt);
    alpha[hero] = shield[hero] % 0.2 > 0.1 ? 0.35 : 1;
  };
});
