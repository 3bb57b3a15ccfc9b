import type * as Rapier from '@dimforge/rapier2d-deterministic-compat';
import type { World } from '../../src/index.ts';
import { Spot } from '../shapes/figure.ts';
import type { BodyLink, Piece } from './links.ts';
import { rolesOf } from './roles.ts';
import type { Solver } from './solver.ts';

/** How two entities touched in the last step, in pixels. The normal points to the first. */
export class Measure {
  /** The number of points at which they did. The rest means something only if there is one. */
  points = 0;
  gap = 0.5;
  impulse = 0.5;
  normalX = 0.5;
  normalY = 0.5;
  x = 0.5;
  y = 0.5;
}

/** Asks Rapier about a pair. Each call gives the same object. */
export function bindMeasure(world: World, solver: Solver): (a: number, b: number) => Measure {
  const { bodyOf } = rolesOf(world);
  const { scale, bodyById, pieces } = solver;
  const measure = new Measure();
  const spot = new Spot();
  const near: Piece[] = [];
  const addNear = (handle: number): void => void near.push(pieces.get(handle)!);
  let sign = 1;
  let strongest = -1;

  function add(manifold: Rapier.TempContactManifold, isFlipped: boolean): void {
    const count = manifold.numSolverContacts();
    if (count === 0) return;
    let impulse = 0;
    for (let i = manifold.numContacts() - 1; i >= 0; i--) {
      impulse += manifold.contactImpulse(i) * scale;
      measure.gap = Math.min(measure.gap, manifold.contactDist(i) * scale);
    }
    measure.impulse += impulse;
    measure.points += count;
    if (impulse <= strongest) return;
    strongest = impulse;
    manifold.normal(spot);
    measure.normalX = spot.x * (isFlipped ? sign : -sign) + 0;
    measure.normalY = spot.y * (isFlipped ? sign : -sign) + 0;
    measure.x = measure.y = 0;
    for (let i = 0; i < count; i++) {
      manifold.solverContactPoint(i, spot);
      measure.x += (spot.x * scale) / count;
      measure.y += (spot.y * scale) / count;
    }
  }

  function addPairs(link: BodyLink, owner: number, otherLink: BodyLink, other: number): void {
    for (const piece of link.pieces) {
      if (piece.owner !== owner) continue;
      const isFew = otherLink.pieces.length < 4;
      near.length = 0;
      if (!isFew) solver.world.narrowPhase.contactPairsWith(piece.object.handle, addNear);
      for (const candidate of isFew ? otherLink.pieces : near) {
        if (candidate.owner === other) solver.world.contactPair(piece.object, candidate.object, add);
      }
    }
  }

  return (a, b) => {
    solver.catchUp();
    measure.points = measure.impulse = 0;
    measure.gap = Infinity;
    strongest = -1;
    const first = bodyById[bodyOf(a)];
    const second = bodyById[bodyOf(b)];
    if (first === undefined || second === undefined) return measure;
    sign = first.pieces.length <= second.pieces.length ? 1 : -1;
    if (sign > 0) addPairs(first, a, second, b);
    else addPairs(second, b, first, a);
    return measure;
  };
}
