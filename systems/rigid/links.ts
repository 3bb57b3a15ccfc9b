import type * as Rapier from '@dimforge/rapier2d-deterministic-compat';

// What ties entities to Rapier's objects. A class lists in `KEPT` the numbers that snapshots and saves hold of it.

/** The codes of `RigidBody.kind`, which are Rapier's too. */
export const DYNAMIC = 0;
export const FIXED = 1;
export const KINEMATIC = 2;

/** One of Rapier's bodies. */
export class BodyLink {
  // prettier-ignore
  static readonly KEPT = ['id', 'generation', 'kind', 'settings', 'form', 'force', 'canSleep', 'isAsleep', 'mass', 'x', 'y', 'angle', 'speedX', 'speedY', 'spin'] as const;
  object!: Rapier.RigidBody;
  pieces: Piece[] = [];
  id = 0;
  generation = 0;
  kind = FIXED;
  /** Digests of what it was last told. */
  settings = NaN;
  form = NaN;
  force = 0;
  canSleep = 1;
  isAsleep = 0;
  mass = NaN;
  /** As the columns held them after the last step. Where they differ now, the game has written. */
  x = NaN;
  y = NaN;
  angle = NaN;
  speedX = NaN;
  speedY = NaN;
  spin = NaN;
}

/** One of Rapier's colliders. */
export class Piece {
  static readonly KEPT = ['body', 'owner', 'generation', 'role', 'layer', 'mask', 'reports', 'top'] as const;
  object!: Rapier.Collider;
  body = 0;
  /** The entity that its contacts name. */
  owner = 0;
  generation = 0;
  role = 0;
  layer = 0;
  mask = 0;
  reports = 0;
  /** Of a one-way piece: its top, in pixels below the body's position. */
  top = Infinity;
}

/** One of Rapier's joints. */
export class JointLink {
  static readonly KEPT = ['id', 'generation', 'a', 'b', 'form', 'motor'] as const;
  object!: Rapier.ImpulseJoint;
  id = 0;
  generation = 0;
  a = 0;
  b = 0;
  form = NaN;
  motor = NaN;
}

type Kept<Key extends string> = Record<Key, number> & { object: { readonly handle: number } };

export function writeLinks<Key extends string>(out: number[], keys: readonly Key[], links: readonly Kept<Key>[]): void {
  out.push(links.length);
  for (const link of links) {
    out.push(link.object.handle);
    for (const key of keys) out.push(link[key]);
  }
}

/** Throws if the numbers run out, or name an object that is not there. */
export function readLinks<Key extends string, Link extends Kept<Key>>(
  next: () => number,
  Type: { readonly KEPT: readonly Key[]; new (): Link },
  set: { get(handle: number): Link['object'] | null },
): Link[] {
  const links: Link[] = [];
  for (let left = next(); left > 0; left--) {
    const link = new Type();
    const handle = next();
    const object = set.get(handle);
    if (object?.handle !== handle) throw new RangeError('unknown handle');
    link.object = object;
    const numbers: Record<Key, number> = link;
    for (const key of Type.KEPT) numbers[key] = next();
    links.push(link);
  }
  return links;
}
