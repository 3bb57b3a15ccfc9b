import { Animated, ArcadeBody, defineSystem, Sprite, Velocity } from 'able-ecs';
import { Player } from '../components.ts';

/** Chooses the player's animation, and makes it blink while its shield runs out. */
export const pose = defineSystem('pose', (world) => {
  const terms = { player: Player, body: ArcadeBody, velocity: Velocity, sprite: Sprite, animated: Animated };

  return world.each(terms, ({ player, body, velocity, sprite, animated }, { dt }) => {
    const moves = Math.abs(velocity.x) > 8;
    if (player.stun > 0) animated.tag = 'hurt';
    else if (body.grounded) animated.tag = moves ? 'run' : 'idle';
    else animated.tag = velocity.y < 0 ? 'jump' : 'fall';
    if (moves && player.stun === 0) sprite.flipX = velocity.x < 0;
    player.shield = Math.max(0, player.shield - dt);
    sprite.alpha = player.shield % 0.16 > 0.08 ? 0.3 : 1;
  });
});
