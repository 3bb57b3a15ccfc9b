import { ArcadeBody, Solid } from '../../components/physics.ts';
import { RigidBody } from '../../components/rigid.ts';
import { LocalTransform } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf, perWorld } from '../../src/extend.ts';

/** The bits of a role. */
export const RIGID = 1;
export const SOLID = 2;
export const ARCADE = 4;

/** Whether the contacts of two colliders come from Rapier. Arcade physics knows best what stopped its own bodies. */
export function isRigidPair(a: number, b: number): boolean {
  return ((a | b) & RIGID) !== 0 && !(a & ARCADE && b & SOLID) && !(b & ARCADE && a & SOLID);
}

/** What each collider is to the rigid bodies. */
export const rolesOf = perWorld((world) => {
  const { parents } = entitiesOf(world);
  const [rigid, solid, arcade, attached] = [RigidBody, Solid, ArcadeBody, LocalTransform].map(
    (component) => membersOf(world, component).active,
  );

  /** The highest rigid body to which it is attached, or else itself. */
  function bodyOf(id: number): number {
    let body = id;
    while (hasBit(attached, id) && (id = parents[id]) !== 0) if (hasBit(rigid, id)) body = id;
    return body;
  }

  function roleOf(id: number): number {
    const body = bodyOf(id);
    return (hasBit(solid, id) ? SOLID : 0) | (hasBit(arcade, body) ? ARCADE : hasBit(rigid, body) ? RIGID : 0);
  }
  return { rigid, solid, attached, bodyOf, roleOf };
});
