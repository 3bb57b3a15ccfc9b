import { Position, Velocity } from 'able-ecs';
import { Ball, Waiting } from '../../../examples/breakout/ball.ts';
import { Paddle } from '../../../examples/breakout/paddle.ts';

/** Queues the input of one step for a player who chases the lowest falling ball, by keys or by finger. */
export function chaseBall(world, step: number, device: 'keys' | 'finger'): void {
  const { input } = world;
  const { x, y } = world.store(Position);
  const falling = (id) => (world.store(Velocity).y[id] > 0 ? y[id] : y[id] - 1000);
  const [ball] = [...world.query(Ball)].sort((a, b) => falling(b) - falling(a));
  if (ball === undefined) return;
  const isWaiting = world.has(ball, Waiting);
  // Hitting off centre, by an amount that keeps changing, reaches every brick in the end.
  const target = x[ball] + (((step >> 7) % 5) - 2) * 12;
  if (device === 'finger') return input.point(target, 680, !isWaiting || step % 2 === 0);
  if (isWaiting) input.tap('Space');
  const gap = target - x[world.query(Paddle).first];
  for (const [key, isDown] of [
    ['ArrowLeft', gap < -8],
    ['ArrowRight', gap > 8],
  ]) {
    if (isDown !== input.held(key)) input[isDown ? 'press' : 'release'](key);
  }
}
