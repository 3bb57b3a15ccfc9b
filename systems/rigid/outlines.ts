import { Collider, ColliderShapes } from '../../components/physics.ts';
import { SHAPES } from '../../components/shapes.ts';
import { LocalTransform, Scale } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import { cos, sin, type World } from '../../src/index.ts';
import { Figure } from '../shapes/figure.ts';
import { bindOutline, bindPlacement } from '../shapes/tracing.ts';
import { rolesOf } from './roles.ts';

const SIDES = 24;
const UNIT_CIRCLE = Float64Array.from({ length: SIDES * 2 + 2 }, (_, i) =>
  (i & 1 ? sin : cos)(((i >> 1) * 2 * Math.PI) / SIDES),
);

/**
 * Told of each outline: a circle if `radiusX` is above 0, and otherwise a ring. `owner` is the nearest entity from there
 * up that has a `Collider`, and `material` the nearest that has a `RigidBody`.
 */
export type VisitOutline = (figure: Figure, owner: number, material: number) => void;

/** Goes through the outlines of a collider and, if it is rigid, of its attached descendants. It makes no garbage. */
export function bindOutlines(world: World, visit: VisitOutline) {
  const hierarchy = entitiesOf(world);
  const { rigid, attached, bodyOf } = rolesOf(world);
  const { width, height, radius, offsetX, offsetY } = world.store(Collider);
  const local = world.store(LocalTransform);
  const scale = world.store(Scale);
  const scaled = membersOf(world, Scale).active;
  const colliders = membersOf(world, Collider);
  const shapes = SHAPES.map((shape) => ({ members: membersOf(world, shape).active, trace: bindOutline(world, shape) }));
  const compounds = membersOf(world, ColliderShapes).active;
  const { rings } = world.store(ColliderShapes);
  const place = bindPlacement(world);
  const figure = new Figure();
  /** The place of the entity at each depth. */
  const frames = [new Figure()];
  let isWhole = false;

  /** A box with elliptic corners, whose radii the figure holds and whose straight half sides are in its `right` and `bottom`. */
  function round(): void {
    const { radiusX, radiusY, right, bottom } = figure;
    const steps = radiusX > 0 ? SIDES / 4 : 0;
    const corners = figure.beginRing((steps + 1) * 8);
    for (let quarter = 0, at = 0; quarter < 4; quarter++) {
      for (let step = 0; step <= steps; step++) {
        const unit = (quarter * steps + step) * 2;
        corners[at++] = UNIT_CIRCLE[unit] * radiusX + (quarter % 3 === 0 ? right : -right);
        corners[at++] = UNIT_CIRCLE[unit + 1] * radiusY + (quarter < 2 ? bottom : -bottom);
      }
    }
    figure.scaleX = figure.scaleY = 1;
    figure.placeRing();
  }

  function trace(id: number, frame: Figure, owner: number, material: number): void {
    const hasCollider = hasBit(colliders.active, id);
    figure.x = frame.x + (hasCollider ? offsetX[id] * frame.cos - offsetY[id] * frame.sin : 0);
    figure.y = frame.y + (hasCollider ? offsetX[id] * frame.sin + offsetY[id] * frame.cos : 0);
    figure.cos = frame.cos;
    figure.sin = frame.sin;
    if (hasCollider && width[id] + height[id] + radius[id] > 0) {
      figure.scaleX = figure.scaleY = 1;
      figure.radiusX = figure.radiusY = radius[id];
      figure.right = Math.max(width[id] / 2 - radius[id], 0);
      figure.bottom = Math.max(height[id] / 2 - radius[id], 0);
      if (figure.right + figure.bottom > 0) round();
      else figure.placeCircle();
      return visit(figure, owner, material);
    }
    figure.scaleX = frame.scaleX;
    figure.scaleY = frame.scaleY;
    if (hasBit(compounds, id)) {
      for (let i = 0; i < rings[id].length; i++) {
        figure.beginRing(rings[id][i].length).set(rings[id][i]);
        figure.placeRing();
        visit(figure, owner, material);
      }
      return;
    }
    for (let i = 0; i < shapes.length; i++) {
      if (!hasBit(shapes[i].members, id)) continue;
      shapes[i].trace(id, figure);
      if (figure.radiusX !== figure.radiusY) {
        figure.right = figure.bottom = 0;
        round();
      }
      return visit(figure, owner, material);
    }
  }

  function walk(id: number, depth: number, owner: number, material: number): void {
    if (hasBit(colliders.all, id)) owner = id;
    if (hasBit(rigid, id)) material = id;
    const frame = frames[depth];
    if (hasBit(colliders.active, owner)) trace(id, frame, owner, material);
    for (let child = material && hierarchy.firstChild(id); child !== 0; child = hierarchy.nextSibling(child)) {
      if (!hasBit(attached, child) || (!isWhole && hasBit(colliders.all, child))) continue;
      const next = (frames[depth + 1] ??= new Figure());
      const x = local.x[child] * frame.scaleX;
      const y = local.y[child] * frame.scaleY;
      next.x = frame.x + x * frame.cos - y * frame.sin;
      next.y = frame.y + x * frame.sin + y * frame.cos;
      next.angle = frame.angle + (frame.scaleX * frame.scaleY < 0 ? -local.angle[child] : local.angle[child]);
      next.scaleX = frame.scaleX * local.scaleX[child];
      next.scaleY = frame.scaleY * local.scaleY[child];
      next.turn();
      walk(child, depth + 1, owner, material);
    }
  }

  return {
    /** All of a body, in its own frame. */
    ofBody(id: number): void {
      const [frame] = frames;
      frame.x = frame.y = frame.angle = frame.sin = 0;
      frame.cos = 1;
      frame.scaleX = hasBit(scaled, id) ? scale.x[id] : 1;
      frame.scaleY = hasBit(scaled, id) ? scale.y[id] : 1;
      isWhole = true;
      walk(id, 0, 0, 0);
    },
    /** Those that one collider owns, in the world. */
    ofCollider(id: number): void {
      const body = bodyOf(id);
      place(id, frames[0]);
      isWhole = false;
      walk(id, 0, 0, hasBit(rigid, body) ? body : 0);
    },
  };
}
