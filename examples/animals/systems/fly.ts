import { defineKernel, Position } from 'able-ecs';
import { HasWings } from '../capabilities.ts';
import { Goal, Temper, Time } from '../components.ts';
import { SEA_LEVEL, WIDTH } from '../habitat.ts';
import { mood, ribbon } from '../rhythms.ts';

/** Draws whatever has wings into the sky. */
export const fly = defineKernel(
  'fly',
  { wings: HasWings, goal: Goal, position: Position, temper: Temper, time: Time },
  ({ wings, goal, position, temper, time }) => {
    const urge = mood(temper, time.now).neg();
    const wins = urge.gt(goal.urge);
    const span = wings.span.min(5);
    const altitude = span
      .mul(40)
      .add(145)
      .add(ribbon(temper, position.x, time.now).mul(115));
    goal.urge.setIf(wins, urge);
    goal.y.setIf(wins, altitude.neg().add(SEA_LEVEL));
    goal.left.setIf(wins, temper.scatter.mul(70).add(130));
    goal.right.setIf(wins, temper.scatter.mul(70).add(WIDTH - 130));
    goal.speed.setIf(wins, span.mul(12).add(85));
  },
);
