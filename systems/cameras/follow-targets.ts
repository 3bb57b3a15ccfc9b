import { Follow } from '../../components/cameras.ts';
import { PreviousPose } from '../../components/pictures.ts';
import { Position } from '../../components/transforms.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';

/** Moves cameras after their targets. One whose target is gone stays where it is. */
export const followTargets = defineSystem('followTargets', (world) => {
  const cameras = world.query(Follow);
  const { target, lag, slackX, slackY, offsetX, offsetY } = world.store(Follow);
  const { x, y } = world.store(Position);
  const { step } = world.store(PreviousPose);
  const placed = membersOf(world, Position).active;
  const drawn = membersOf(world, PreviousPose).active;

  return (dt) => {
    const { ids, count } = cameras;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const goal = target.get(id);
      if (goal === null || !hasBit(placed, goal)) continue;
      const gapX = x[goal] + offsetX[id] - x[id];
      const gapY = y[goal] + offsetY[id] - y[id];
      const steps = dt / lag[id];
      const share = lag[id] === 0 ? 1 : 1 - 1 / (1 + steps + (steps * steps) / 2);
      x[id] += (gapX - Math.max(-slackX[id], Math.min(slackX[id], gapX))) * share;
      y[id] += (gapY - Math.max(-slackY[id], Math.min(slackY[id], gapY))) * share;
      // A rigid camera jumps when its target does.
      if (lag[id] === 0 && hasBit(drawn, goal) && step[goal] === 0) step[id] = 0;
    }
  };
});
