import { Impulses, RigidBody } from '../../components/rigid.ts';
import { demand } from '../../src/extend.ts';
import type { EntityRef, World } from '../../src/index.ts';

/**
 * Kicks a dynamic body in the next physics step: its velocity changes by `x` and `y` over its mass. A kick at a point of
 * the world, and not at its centre of mass, spins it too.
 */
export function applyImpulse(world: World, body: EntityRef, x: number, y: number, atX?: number, atY?: number): void {
  if (!world.has(body, RigidBody)) demand(false, 'apply an impulse', body, 'a live entity with a RigidBody');
  const hasPoint = atX !== undefined || atY !== undefined;
  const sum = Math.abs(x) + Math.abs(y) + (hasPoint ? Math.abs(atX!) + Math.abs(atY!) : 0);
  if (!(sum < 1e12)) demand(false, 'apply an impulse', sum, 'an x and a y below 1e12, and for a point two more');
  world.table(Impulses).push({ body, x, y, hasPoint, atX, atY });
}
