import { Collider } from '../../components/physics.ts';
import { RigidContacts } from '../../components/rigid.ts';
import { Position } from '../../components/transforms.ts';
import { hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import type { Bounds, World } from '../../src/index.ts';
import type { Cast } from '../physics/cast.ts';
import type { RigidSide } from '../physics/rigid-slot.ts';
import { offerRing } from '../physics/ring-sweep.ts';
import { END_X, END_Y, HALF_X, HALF_Y, RADIUS, START_X, START_Y } from '../physics/shapes.ts';
import type { Figure } from '../shapes/figure.ts';
import { DYNAMIC } from './links.ts';
import { Measure } from './measure.ts';
import { bindOutlines } from './outlines.ts';
import { isRigidPair, RIGID, rolesOf } from './roles.ts';
import type { Solver } from './solver.ts';

/** Rapier's impulse of a lasting contact counts the last of the step before too, a fifth part beside the four of this one. */
const LASTING_SHARE = 4 / 5;

/** Rays and areas go by the components, not by Rapier, which would miss whatever has changed since its last step. */
function bindProbes(world: World): Pick<RigidSide, 'bound' | 'offer'> {
  const rings: Float64Array[] = [];
  let box: Bounds;
  let cast: Cast;

  const bounding = bindOutlines(world, (figure) => {
    box.left = Math.min(box.left, figure.left);
    box.right = Math.max(box.right, figure.right);
    box.top = Math.min(box.top, figure.top);
    box.bottom = Math.max(box.bottom, figure.bottom);
  });

  function clockwise({ corners, length }: Figure): Float64Array {
    const ring = (rings[length] ??= new Float64Array(length));
    let area = 0;
    for (let i = 0, last = length - 2; i < length; last = i, i += 2) {
      area += corners[last] * corners[i + 1] - corners[i] * corners[last + 1];
    }
    for (let i = 0; i < length; i++) ring[i] = corners[area < 0 ? length - 2 - (i & ~1) + (i & 1) : i];
    return ring;
  }

  const offering = bindOutlines(world, (figure, owner) => {
    const { data, roles } = cast.shapes;
    data[START_X] = data[END_X] = figure.x;
    data[START_Y] = data[END_Y] = figure.y;
    data[HALF_X] = data[HALF_Y] = roles[0] = 0;
    data[RADIUS] = figure.radiusX;
    if (figure.radiusX > 0) cast.offer(0, owner);
    else offerRing(cast, clockwise(figure), 0, owner);
    data[RADIUS] = 0;
  });

  const { x, y } = world.store(Position);
  return {
    bound(id, out) {
      box = out;
      out.left = out.right = x[id];
      out.top = out.bottom = y[id];
      bounding.ofCollider(id);
    },
    offer(to, id) {
      cast = to;
      offering.ofCollider(id);
    },
  };
}

/** What the contact and spatial queries get to know. */
export function rigidSideOf(world: World, solver: Solver, measure: (a: number, b: number) => Measure): RigidSide {
  const { roleOf } = rolesOf(world);
  const table = rowsOf(world, RigidContacts);
  const [low, high] = [table.targetsOf('low'), table.targetsOf('high')];
  const { isNew, normalX, normalY, impulse, x, y } = table.columns;
  const colliders = membersOf(world, Collider).active;
  const { layer } = world.store(Collider);
  const recorded = new Measure();

  return {
    table,
    low,
    high,
    isNew,
    afterContacts: [],
    takes: (a, b) => isRigidPair(roleOf(a), roleOf(b)),
    shapes: (id) => (roleOf(id) & RIGID) !== 0,
    hasShapeless: () =>
      solver.bodies.some(
        ({ id, kind, pieces }) => kind === DYNAMIC && pieces.length === 0 && hasBit(colliders, id) && layer[id] !== 0,
      ),
    blowOf(row) {
      const found = isNew[row] === 0 ? measure(low.targets[row], high.targets[row]) : null;
      if (found !== null && found.points > 0) {
        found.impulse *= LASTING_SHARE;
        return found;
      }
      recorded.normalX = normalX[row];
      recorded.normalY = normalY[row];
      recorded.impulse = found === null ? impulse[row] : 0;
      recorded.x = x[row];
      recorded.y = y[row];
      return recorded;
    },
    ...bindProbes(world),
  };
}
