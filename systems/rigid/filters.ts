import type * as Rapier from '@dimforge/rapier2d-deterministic-compat';
import type { Piece } from './links.ts';
import type { Solver } from './solver.ts';

// Rapier has 16 layers and we have 32. Its last stands for all of ours from there up, and a filter tells those apart.

const LOW_LAYERS = 0x7fff;
/** In pixels a second. What rises faster than this is still on its way through a one-way piece. */
const RISING = 30;

const fold = (layers: number): number => (layers & LOW_LAYERS) | (layers & ~LOW_LAYERS ? LOW_LAYERS + 1 : 0);

export function groupsOf({ layer, mask }: Piece): number {
  return ((fold(layer) << 16) | fold(mask)) >>> 0;
}

export function needsFilter({ layer, top }: Piece): boolean {
  return (layer & ~LOW_LAYERS) !== 0 || top !== Infinity;
}

/** Rapier calls these in the middle of its step, when nothing of it can be read. */
export function filtersOf({ rapier, pieces, bodyById }: Solver): Rapier.PhysicsHooks {
  const meet = (a: Piece, b: Piece): boolean => (a.layer & b.mask) !== 0 && (b.layer & a.mask) !== 0;

  function stops(piece: Piece, other: Piece): boolean {
    if (piece.top === Infinity) return true;
    const platform = bodyById[piece.body]!;
    const body = bodyById[other.body]!;
    return body.y < platform.y + piece.top && body.speedY - platform.speedY > -RISING;
  }

  return {
    filterContactPair(first, second) {
      const a = pieces.get(first)!;
      const b = pieces.get(second)!;
      return meet(a, b) && stops(a, b) && stops(b, a) ? rapier.SolverFlags.COMPUTE_IMPULSE : null;
    },
    filterIntersectionPair: (first, second) => meet(pieces.get(first)!, pieces.get(second)!),
  };
}
