import { defineSimd, Position } from 'able-ecs';
import { Goal, Temper, Time } from '../components.ts';
import { floorAt, SHORE, surfaceAt } from '../habitat.ts';

/** What any animal can do: trot about the meadow, and paddle near the beach. Any other urge beats it. */
export const roam = defineSimd(
  'roam',
  { goal: Goal, position: Position, temper: Temper, time: Time },
  ({ goal, position, temper, time }) => {
    const floor = floorAt(position.x, temper.lane);
    const surface = surfaceAt(position.x, time.now);
    goal.urge = -2;
    goal.y = Math.min(floor, surface);
    goal.left = temper.scatter * 35 + 70;
    goal.right = temper.lane * -110 + (SHORE - 10);
    goal.speed = floor < surface ? 75 : 50;
  },
);
