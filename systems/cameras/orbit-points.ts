import { Gesture, Orbit } from '../../components/cameras.ts';
import { Position, Rotation } from '../../components/transforms.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import { defineKernel, defineSystem } from '../../src/index.ts';
import { wrapAngle } from '../motion/wrap-angle.ts';
import { gestureFilter } from './gesture-filter.ts';

const circle = defineKernel(
  'orbitPoints',
  { orbit: Orbit, position: Position, rotation: Rotation },
  ({ orbit, position, rotation }, { dt }) => {
    rotation.angle.set(wrapAngle(rotation.angle.add(orbit.speed.mul(dt))));
    position.x.set(orbit.x.add(rotation.angle.sin().mul(orbit.radius)));
    position.y.set(orbit.y.sub(rotation.angle.cos().mul(orbit.radius)));
  },
);

/** Carries cameras round their centres. */
export const orbitPoints = defineSystem('orbitPoints', (world) => {
  const cameras = world.query(Orbit);
  const { target, x, y, dragRate } = world.store(Orbit);
  const position = world.store(Position);
  const { angle } = world.store(Rotation);
  const placed = membersOf(world, Position).active;
  const gesture = world.resource(Gesture);
  const isAimedAt = gestureFilter(world);
  const moveRound = circle.setup(world);

  return (dt) => {
    const { ids, count } = cameras;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (isAimedAt(id)) angle[id] -= gesture.movedX * dragRate[id];
      const center = target.get(id);
      if (center === null || !hasBit(placed, center)) continue;
      x[id] = position.x[center];
      y[id] = position.y[center];
    }
    moveRound(dt);
  };
});
