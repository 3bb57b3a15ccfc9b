import { clamp, defineSimd, lerp, Position, Velocity } from 'able-ecs';
import { Goal, Temper } from '../components.ts';
import { floorAt, SEA_LEVEL } from '../habitat.ts';

// In pixels a second.
const CLIMB = 130;
const FALL = 300;

/** Eases each velocity towards the goal, whichever capability set it. */
export const steer = defineSimd(
  'steer',
  { goal: Goal, position: Position, velocity: Velocity, temper: Temper },
  ({ goal, position, velocity, temper }, { dt }) => {
    if (position.x < goal.left) goal.heading = 1;
    if (position.x > goal.right) goal.heading = -1;
    velocity.x = lerp(velocity.x, goal.heading * goal.speed * temper.pace, Math.min(dt * 2.5, 1));

    const isFalling = position.y < SEA_LEVEL && goal.y > SEA_LEVEL - 70;
    const down = clamp((goal.y - position.y) * 3, -CLIMB, isFalling ? FALL : CLIMB);
    velocity.y = lerp(velocity.y, down, Math.min(dt * 8, 1));
  },
);

/** Nothing sinks into the ground. */
export const keepAboveGround = defineSimd(
  'keepAboveGround',
  { position: Position, velocity: Velocity, temper: Temper },
  ({ position, velocity, temper }) => {
    const floor = floorAt(position.x, temper.lane);
    if (position.y > floor) velocity.y = Math.min(velocity.y, 0);
    position.y = Math.min(position.y, floor);
  },
);
