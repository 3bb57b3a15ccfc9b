import { defineSimd, Position } from 'able-ecs';
import { HasWings } from '../capabilities.ts';
import { Goal, Temper, Time } from '../components.ts';
import { SEA_LEVEL, WIDTH } from '../habitat.ts';
import { mood, ribbon } from '../rhythms.ts';

/** Draws whatever has wings into the sky. */
export const fly = defineSimd(
  'fly',
  { wings: HasWings, goal: Goal, position: Position, temper: Temper, time: Time },
  ({ wings, goal, position, temper, time }) => {
    const urge = -mood(temper, time.now);
    if (urge <= goal.urge) return;
    const span = Math.min(wings.span, 5);
    goal.urge = urge;
    goal.y = SEA_LEVEL - (span * 40 + 145 + ribbon(temper, position.x, time.now) * 115);
    goal.left = temper.scatter * 70 + 130;
    goal.right = temper.scatter * 70 + (WIDTH - 130);
    goal.speed = span * 12 + 85;
  },
);
