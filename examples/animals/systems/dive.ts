import { defineSimd, Position } from 'able-ecs';
import { Divable } from '../capabilities.ts';
import { Goal, Temper, Time } from '../components.ts';
import { PIXELS_PER_METRE, SEA_LEVEL, SHORE, WIDTH } from '../habitat.ts';
import { mood, ribbon } from '../rhythms.ts';

/** Draws divers to water that is deep enough, and down to no more than their depth. */
export const dive = defineSimd(
  'dive',
  { diver: Divable, goal: Goal, position: Position, temper: Temper, time: Time },
  ({ diver, goal, position, temper, time }) => {
    const urge = mood(temper, time.now);
    if (urge <= goal.urge) return;
    const deepest = diver.depth * PIXELS_PER_METRE;
    goal.urge = urge;
    goal.y = deepest + (ribbon(temper, position.x, time.now) - 1) * Math.min(deepest * 0.4, 100) + SEA_LEVEL;
    goal.left = Math.min(deepest * 0.55, 260) + temper.scatter * 55 + (SHORE + 130);
    goal.right = temper.scatter * 45 + (WIDTH - 90);
    goal.speed = 70;
  },
);
