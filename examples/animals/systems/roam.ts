import { defineKernel, Position } from 'able-ecs';
import { Goal, Temper, Time } from '../components.ts';
import { floorAt, SHORE, surfaceAt } from '../habitat.ts';

/** What any animal can do: trot about the meadow, and paddle near the beach. Any other urge beats it. */
export const roam = defineKernel(
  'roam',
  { goal: Goal, position: Position, temper: Temper, time: Time },
  ({ goal, position, temper, time }) => {
    const floor = floorAt(position.x, temper.lane);
    const surface = surfaceAt(position.x, time.now);
    goal.urge.set(-2);
    goal.y.set(floor.min(surface));
    goal.left.set(temper.scatter.mul(35).add(70));
    goal.right.set(temper.lane.mul(-110).add(SHORE - 10));
    goal.speed.set(floor.lt(surface).select(75, 50));
  },
);
