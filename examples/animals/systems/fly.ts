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
      .mul(44)
      .add(135)
      .add(ribbon(temper, position.x, time.now).mul(75));
    goal.urge.setIf(wins, urge);
    goal.y.setIf(wins, altitude.neg().add(SEA_LEVEL));
    goal.left.setIf(wins, temper.lane.mul(30).add(110));
    goal.right.setIf(wins, temper.lane.mul(30).add(WIDTH - 110));
    goal.speed.setIf(wins, span.mul(12).add(85));
  },
);
