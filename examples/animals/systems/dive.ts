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
    const swing = deepest.mul(0.4).min(100);
    const path = ribbon(temper, position.x, time.now);
    goal.urge.setIf(wins, urge);
    goal.y.setIf(wins, deepest.add(path.sub(1).mul(swing)).add(SEA_LEVEL));
    goal.left.setIf(
      wins,
      deepest
        .mul(0.55)
        .min(260)
        .add(temper.scatter.mul(55))
        .add(SHORE + 130),
    );
    goal.right.setIf(wins, temper.scatter.mul(45).add(WIDTH - 90));
    goal.speed.setIf(wins, 70);
  },
);
