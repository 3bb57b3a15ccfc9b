import { actions, ArcadeBody, defineSystem, Velocity } from 'able-ecs';
import { Player } from '../components.ts';
import { Controls } from '../controls.ts';
import { bindEffect } from '../effects.ts';
import { HERO_HEIGHT, Puff } from '../prefabs.ts';

// In pixels and seconds.
export const GRAVITY = 900;
export const RUN_SPEED = 120;
export const JUMP_SPEED = 315;
const GROUND_GRIP = 1100;
const AIR_GRIP = 800;
const COYOTE_SECONDS = 0.1;
const BUFFER_SECONDS = 0.12;
/** Gravity is this much stronger once the button is let go, so that a tap is a hop. */
const CUT_SHORT = 3;

export const runAndJump = defineSystem('runAndJump', (world) => {
  const { run, jump, drop } = actions(world, Controls);
  const kickUpDust = bindEffect(world, Puff, 'jump', HERO_HEIGHT / 2);

  return world.each(
    { player: Player, body: ArcadeBody, velocity: Velocity },
    ({ player, body, velocity }, { dt, id }) => {
      player.coyoteTime = body.grounded && velocity.y >= 0 ? COYOTE_SECONDS : Math.max(0, player.coyoteTime - dt);
      player.jumpBuffer = jump.pressed ? BUFFER_SECONDS : Math.max(0, player.jumpBuffer - dt);
      player.stun = Math.max(0, player.stun - dt);
      if (velocity.y >= 0) player.isJumping = false;

      const grip = (body.grounded ? GROUND_GRIP : AIR_GRIP) * dt;
      if (player.stun === 0) velocity.x += Math.max(-grip, Math.min(grip, run.value * RUN_SPEED - velocity.x));
      if (player.stun === 0 && player.jumpBuffer > 0 && player.coyoteTime > 0) {
        velocity.y = -JUMP_SPEED;
        player.coyoteTime = player.jumpBuffer = 0;
        player.isJumping = true;
        kickUpDust(id);
      }
      body.gravityScale = player.isJumping && !jump.held ? CUT_SHORT : 1;
      body.dropThrough = drop.held;
    },
  );
});
