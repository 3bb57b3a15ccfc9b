import { Collider } from '../../components/physics.ts';
import { Joint, RigidBody } from '../../components/rigid.ts';
import type { World } from '../../src/index.ts';
import type { RigidSide } from '../physics/rigid-slot.ts';
import { DYNAMIC } from '../rigid/links.ts';
import { bindOutlines } from '../rigid/outlines.ts';
import { Figure } from '../shapes/figure.ts';
import { bindPlacement } from '../shapes/tracing.ts';
import { COLORS, type Pen } from './pen.ts';

/** Draws rigid bodies, their contacts and their joints. */
export function bindRigidView(world: World, pen: Pen, side: RigidSide): () => void {
  const colliders = world.query(Collider);
  const joints = world.query(Joint);
  const { layer } = world.store(Collider);
  const { kind, asleep, sensor } = world.store(RigidBody);
  const joint = world.store(Joint);
  const place = bindPlacement(world);
  const end = new Figure();

  const outlines = bindOutlines(world, (figure, owner, body) => {
    if (layer[owner] === 0) return;
    const moving = asleep[body] ? COLORS.asleep : COLORS.body;
    pen.color = sensor[body] ? COLORS.trigger : kind[body] === DYNAMIC ? moving : COLORS.solid;
    pen.x = figure.x;
    pen.y = figure.y;
    if (figure.radiusX === 0) return pen.ring(figure.corners, figure.length);
    pen.toX = pen.toY = 0;
    pen.radius = figure.radiusX;
    pen.box();
    // A spoke shows how it turns.
    place(owner, end);
    pen.toX = figure.x + end.cos * figure.radiusX;
    pen.toY = figure.y + end.sin * figure.radiusX;
    pen.line();
  });

  /** Leaves the pen at the anchor. */
  function drawAnchor(id: number, body: number, x: Float32Array, y: Float32Array): void {
    place(body, end);
    pen.toX = end.x;
    pen.toY = end.y;
    pen.x = end.x + x[id] * end.cos - y[id] * end.sin;
    pen.y = end.y + x[id] * end.sin + y[id] * end.cos;
    pen.line();
    pen.dot();
  }

  function drawJoint(id: number): void {
    const a = joint.a.get(id);
    const b = joint.b.get(id);
    if (a === null || b === null) return;
    pen.color = COLORS.joint;
    drawAnchor(id, a, joint.anchorAX, joint.anchorAY);
    const { x, y } = pen;
    drawAnchor(id, b, joint.anchorBX, joint.anchorBY);
    pen.toX = x;
    pen.toY = y;
    pen.line();
  }

  return () => {
    for (let i = 0; i < colliders.count; i++) if (side.shapes(colliders.ids[i])) outlines.ofCollider(colliders.ids[i]);
    for (let i = 0; i < joints.count; i++) drawJoint(joints.ids[i]);
    for (let row = 0; row < side.table.count; row++) {
      if (side.isNew[row] < 0 || side.low.target(row) === 0 || side.high.target(row) === 0) continue;
      const blow = side.blowOf(row);
      pen.x = blow.x;
      pen.y = blow.y;
      pen.toX = blow.normalX;
      pen.toY = blow.normalY;
      pen.contact();
    }
  };
}
