import { defineKernel, Position } from 'able-ecs';
import { Divable } from '../capabilities.ts';
import { Goal, Temper, Time } from '../components.ts';
import { PIXELS_PER_METRE, SEA_LEVEL, SHORE, WIDTH } from '../habitat.ts';
import { mood, ribbon } from '../rhythms.ts';

/** Draws divers to water that is deep enough, and down to no more than their depth. */
export const dive = defineKernel(
  'dive',
  { diver: Divable, goal: Goal, position: Position, temper: Temper, time: Time },
  ({ diver, goal, position, temper, time }) => {
    const urge = mood(temper, time.now);
    const wins = urge.gt(goal.urge);
    const deepest = diver.depth.mul(PIXELS_PER_METRE);
    const swing = deepest.mul(0.3).min(75);
    const path = ribbon(temper, position.x, time.now);
    goal.urge.setIf(wins, urge);
    goal.y.setIf(wins, deepest.add(path.sub(1).mul(swing)).add(SEA_LEVEL));
    goal.left.setIf(
      wins,
      deepest
        .mul(0.7)
        .min(330)
        .add(SHORE + 110),
    );
    goal.right.setIf(wins, temper.lane.mul(20).add(WIDTH - 80));
    goal.speed.setIf(wins, 70);
  },
);
