import { actions, Animated, clampLength, defineSystem, HudState, Position, Sprite, states, Velocity } from 'able-ecs';
import { Controls, Flow, Health, Player } from '../components.ts';

/** In pixels a second. */
const SPEED = 82;
const STANDING = { down: 'stand down', up: 'stand up', left: 'stand side', right: 'stand side' };
const WALKING = { down: 'walk down', up: 'walk up', left: 'walk side', right: 'walk side' };

/** The hero goes where the keys or the stick point, or else towards a pointer that is held down. */
export const walk = defineSystem('walk', (world) => {
  const { move } = actions(world, Controls);
  const flow = states(world, Flow);
  const pointer = world.input.pointer(0);
  const terms = {
    player: Player,
    health: Health,
    position: Position,
    velocity: Velocity,
    animated: Animated,
    sprite: Sprite,
    hud: HudState,
  };

  return world.each(terms, ({ player, health, position, velocity, animated, sprite, hud }) => {
    if (health.reeling > 0) return;
    const isPointing = pointer.held && (hud.pointers & 1) === 0;
    velocity.x = isPointing ? (pointer.x - position.x) * 8 : move.x * SPEED;
    velocity.y = isPointing ? (pointer.y - position.y) * 8 : move.y * SPEED;
    clampLength(velocity, flow.current === 'play' && player.rest < 0.15 ? SPEED : 0);

    const isMoving = Math.abs(velocity.x) + Math.abs(velocity.y) > 8;
    if (isMoving && Math.abs(velocity.x) >= Math.abs(velocity.y)) player.facing = velocity.x < 0 ? 'left' : 'right';
    else if (isMoving) player.facing = velocity.y < 0 ? 'up' : 'down';
    animated.tag = (isMoving ? WALKING : STANDING)[player.facing];
    sprite.flipX = player.facing === 'left';
    sprite.alpha = health.safe % 0.2 > 0.1 ? 0.4 : 1;
  });
});
