import { Animated, ArcadeBody, defineSystem, Sprite, Velocity } from 'able-ecs';
import { Player } from '../components.ts';

/** Chooses the player's animation, and makes it blink while its shield runs out. */
export const pose = defineSystem('pose', (world) => {
  const players = world.query(Player, ArcadeBody, Animated);
  const { stun, shield } = world.store(Player);
  const { grounded } = world.store(ArcadeBody);
  const velocity = world.store(Velocity);
  const { flipX, alpha } = world.store(Sprite);
  const { tag } = world.store(Animated);

  return (dt) => {
    const id = players.first;
    if (id === null) return;
    const moves = Math.abs(velocity.x[id]) > 8;
    if (stun[id] > 0) tag[id] = 'hurt';
    else if (grounded[id]) tag[id] = moves ? 'run' : 'idle';
    else tag[id] = velocity.y[id] < 0 ? 'jump' : 'fall';
    if (moves && stun[id] === 0) flipX[id] = velocity.x[id] < 0 ? 1 : 0;
    shield[id] = Math.max(0, shield[id] - dt);
    alpha[id] = shield[id] % 0.16 > 0.08 ? 0.3 : 1;
  };
});
