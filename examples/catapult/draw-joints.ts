import { defineSystem, Position, PreviousPose, Rotation } from 'able-ecs';
import { Heading } from 'able-ecs/extend';
import { Joint } from 'able-ecs/rigid';

/** A rope is a line between its ends, and a hinge a bolt. */
export const drawJoints = defineSystem('drawJoints', (world) => {
  const list = world.drawList;
  const { x, y } = world.store(Position);
  const { angle } = world.store(Rotation);
  const previous = world.store(PreviousPose);
  const heading = new Heading();

  return world.each({ joint: Joint }, ({ joint }, { dt: share }) => {
    const { a, b } = joint;
    if (a === null || b === null) return;
    const isRope = joint.kind === 'rope';
    const item = isRope ? list.line() : list.ellipse();
    // What they hang from is upright and fixed.
    list.x[item] = x[a] + joint.anchorAX;
    list.y[item] = y[a] + joint.anchorAY;
    heading.angle = angle[b];
    heading.resolve();
    const lag = previous.step[b] === 0 ? 0 : 1 - share;
    const endX = x[b] + (previous.x[b] - x[b]) * lag + joint.anchorBX * heading.cosine - joint.anchorBY * heading.sine;
    const endY = y[b] + (previous.y[b] - y[b]) * lag + joint.anchorBX * heading.sine + joint.anchorBY * heading.cosine;
    list.width[item] = isRope ? endX - list.x[item] : 13;
    list.height[item] = isRope ? endY - list.y[item] : 13;
    list.color[item] = isRope ? 0x5c3d1e : 0xc9ced6;
    list.strokeColor[item] = 0x30343d;
    list.strokeWidth[item] = isRope ? 3.5 : 2;
    list.order[item] = isRope ? -1 : 1;
  });
});
