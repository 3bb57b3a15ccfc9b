import { actions, ArcadeBody, defineSystem, type Id, Velocity } from 'able-ecs';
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
  const players = world.query(Player, ArcadeBody);
  const { coyoteTime, jumpBuffer, isJumping, stun } = world.store(Player);
  const { grounded, gravityScale, dropThrough } = world.store(ArcadeBody);
  const velocity = world.store(Velocity);
  const kickUpDust = bindEffect(world, Puff, 'jump', HERO_HEIGHT / 2);

  function takeOff(id: Id): void {
    velocity.y[id] = -JUMP_SPEED;
    coyoteTime[id] = jumpBuffer[id] = 0;
    isJumping[id] = 1;
    kickUpDust(id);
  }

  return (dt) => {
    const id = players.first;
    if (id === null) return;
    coyoteTime[id] = grounded[id] && velocity.y[id] >= 0 ? COYOTE_SECONDS : Math.max(0, coyoteTime[id] - dt);
    jumpBuffer[id] = jump.pressed ? BUFFER_SECONDS : Math.max(0, jumpBuffer[id] - dt);
    stun[id] = Math.max(0, stun[id] - dt);
    if (velocity.y[id] >= 0) isJumping[id] = 0;

    if (stun[id] === 0) {
      const grip = (grounded[id] ? GROUND_GRIP : AIR_GRIP) * dt;
      velocity.x[id] += Math.max(-grip, Math.min(grip, run.value * RUN_SPEED - velocity.x[id]));
      if (jumpBuffer[id] > 0 && coyoteTime[id] > 0) takeOff(id);
    }
    gravityScale[id] = isJumping[id] && !jump.held ? CUT_SHORT : 1;
    dropThrough[id] = drop.held ? 1 : 0;
  };
});
