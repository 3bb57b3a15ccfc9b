import { actions, atan2, defineSystem, distance, Position, Rotation, Sprite, Velocity } from 'able-ecs';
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
  const storm = world.resource(Storm);

  const fly = world.each(
    { powers: Powers, place: Position, velocity: Velocity },
    ({ powers, place, velocity }, { dt }) => {
      const speed = SPEED + SPEED_PER_LEVEL * powers.wings;
      const away = distance(place, storm) + 1;
      const wind = Math.max(0, away - storm.eye) / DEEPEST / away;
      velocity.x += ((move.x + (storm.x - place.x) * wind) * speed - velocity.x) * GRIP * dt;
      velocity.y += ((move.y + (storm.y - place.y) * wind) * speed - velocity.y) * GRIP * dt;
    },
  );
  const face = world.each({ hero: Hero, velocity: Velocity, rotation: Rotation }, ({ velocity, rotation }) => {
    if (Math.abs(velocity.x) + Math.abs(velocity.y) > 20) rotation.angle = atan2(velocity.y, velocity.x);
  });
  const blink = world.each({ hero: Hero, sprite: Sprite }, ({ hero, sprite }, { dt }) => {
    hero.shield = Math.max(0, hero.shield - dt);
    sprite.alpha = hero.shield % 0.2 > 0.1 ? 0.35 : 1;
  });

  return (dt) => {
    fly(dt);
    face();
    blink(dt);
  };
});
