import { defineKernel, Position, Velocity } from 'able-ecs';
import { Goal, Temper } from '../components.ts';
import { floorAt, SEA_LEVEL } from '../habitat.ts';

// In pixels a second.
const CLIMB = 130;
const FALL = 300;

/** Eases each velocity towards the goal, whichever capability set it. */
export const steer = defineKernel(
  'steer',
  { goal: Goal, position: Position, velocity: Velocity, temper: Temper },
  ({ goal, position, velocity, temper }, { dt }) => {
    goal.heading.setIf(position.x.lt(goal.left), 1);
    goal.heading.setIf(position.x.gt(goal.right), -1);
    const across = goal.heading.mul(goal.speed).mul(temper.pace);
    velocity.x.set(velocity.x.lerp(across, dt.mul(2.5).min(1)));

    const isFalling = position.y.lt(SEA_LEVEL).and(goal.y.gt(SEA_LEVEL - 70));
    const down = goal.y.sub(position.y).mul(3).clamp(-CLIMB, isFalling.select(FALL, CLIMB));
    velocity.y.set(velocity.y.lerp(down, dt.mul(8).min(1)));
  },
);

/** Nothing sinks into the ground. */
export const keepAboveGround = defineKernel(
  'keepAboveGround',
  { position: Position, velocity: Velocity, temper: Temper },
  ({ position, velocity, temper }) => {
    const floor = floorAt(position.x, temper.lane);
    velocity.y.setIf(position.y.gt(floor), velocity.y.min(0));
    position.y.set(position.y.min(floor));
  },
);
