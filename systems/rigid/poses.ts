import type * as Rapier from '@dimforge/rapier2d-deterministic-compat';
import { Spin, Velocity } from '../../components/motion.ts';
import { RigidBody } from '../../components/rigid.ts';
import { Position, Rotation } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import { AbleError, type World } from '../../src/index.ts';
import { Spot } from '../shapes/figure.ts';
import { type BodyLink, DYNAMIC, FIXED, KINEMATIC } from './links.ts';
import { RIGID, rolesOf } from './roles.ts';
import type { Solver } from './solver.ts';

/** In pixels, or pixels a second. Beyond it Rapier's sums overflow, and it silently freezes the body. */
const FARTHEST = 1e12;

export type Poses = ReturnType<typeof bindPoses>;

/** Carries positions, rotations and speeds between the columns and Rapier. */
export function bindPoses(world: World, solver: Solver) {
  const { scale } = solver;
  const entities = entitiesOf(world);
  const { rigid, attached, roleOf } = rolesOf(world);
  const bodies = world.query(RigidBody);
  const { x, y } = world.store(Position);
  const { angle } = world.store(Rotation);
  const velocity = world.store(Velocity);
  const { speed: spin } = world.store(Spin);
  const { kind, asleep, mass } = world.store(RigidBody);
  const [turned, moving] = [Rotation, Velocity].map((type) => membersOf(world, type).all);
  const spot = new Spot();
  /** Id, x, y and angle of each body that `applyVelocity` and `applySpin` must not move. */
  let held = new Float32Array(256);
  let heldLength = 0;

  function check(id: number): void {
    let sum = Math.abs(x[id]) + Math.abs(y[id]) + (hasBit(turned, id) ? Math.abs(angle[id]) : 0);
    if (hasBit(rigid, id)) sum += Math.abs(velocity.x[id]) + Math.abs(velocity.y[id]) + Math.abs(spin[id]);
    if (!(sum < FARTHEST)) limit(id, 'position, rotation or speed', sum);
  }

  function limit(id: number, what: string, size: number): void {
    if (size < FARTHEST) return;
    const message = `Cannot simulate ${entities.describe(id)}. Its ${what} is ${size}: keep it below ${FARTHEST}.`;
    throw new AbleError('BAD_VALUE', message);
  }

  function hasMoved(link: BodyLink): boolean {
    const { id } = link;
    return link.x !== x[id] || link.y !== y[id] || link.angle !== (hasBit(turned, id) ? angle[id] : 0);
  }

  function note(link: BodyLink): void {
    const { id } = link;
    check(id);
    link.x = x[id];
    link.y = y[id];
    link.angle = hasBit(turned, id) ? angle[id] : 0;
  }

  function move(link: BodyLink): void {
    const { object, x: oldX, y: oldY, angle: oldAngle } = link;
    note(link);
    spot.x = link.x / scale;
    spot.y = link.y / scale;
    if (link.kind === KINEMATIC) {
      object.setNextKinematicTranslation(spot);
      object.setNextKinematicRotation(link.angle);
      return;
    }
    if (link.x !== oldX || link.y !== oldY) object.setTranslation(spot, true);
    if (link.angle !== oldAngle) object.setRotation(link.angle, true);
  }

  function read(link: BodyLink): void {
    const { object } = link;
    object.translation(spot);
    link.x = Math.fround(spot.x * scale);
    link.y = Math.fround(spot.y * scale);
    object.linvel(spot);
    link.speedX = Math.fround(spot.x * scale);
    link.speedY = Math.fround(spot.y * scale);
    link.angle = object.rotation();
    link.spin = object.angvel();
  }

  return {
    limit,

    /** Notes where the bodies are that Rapier moves. */
    hold(): void {
      const { ids, count } = bodies;
      if (held.length < count * 4) held = new Float32Array(count * 8);
      heldLength = 0;
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        if (kind[id] === KINEMATIC && !hasBit(attached, id)) continue;
        if (!(roleOf(id) & RIGID)) continue;
        held[heldLength++] = id;
        held[heldLength++] = x[id];
        held[heldLength++] = y[id];
        held[heldLength++] = angle[id];
      }
    },

    /** Puts them back there. */
    release(): void {
      for (let at = 0; at < heldLength; at += 4) {
        const id = held[at] | 0;
        x[id] = held[at + 1];
        y[id] = held[at + 2];
        angle[id] = held[at + 3];
      }
      heldLength = 0;
    },

    hasMoved: (link: BodyLink): boolean => !Number.isNaN(link.x) && hasMoved(link),

    describe(link: BodyLink, description: Rapier.RigidBodyDesc): void {
      note(link);
      description.setTranslation(link.x / scale, link.y / scale).setRotation(link.angle);
    },

    /** Tells Rapier what the game has written. */
    tell(link: BodyLink): void {
      const { id, object } = link;
      if (hasMoved(link)) move(link);
      if (link.kind !== DYNAMIC) {
        link.speedY = link.kind !== FIXED && hasBit(moving, id) ? velocity.y[id] : 0;
        return;
      }
      if (link.speedX === velocity.x[id] && link.speedY === velocity.y[id] && link.spin === spin[id]) return;
      check(id);
      spot.x = (link.speedX = velocity.x[id]) / scale;
      spot.y = (link.speedY = velocity.y[id]) / scale;
      object.setLinvel(spot, true);
      object.setAngvel((link.spin = spin[id]), true);
    },

    /** Writes what the step made of the dynamic bodies. */
    collect(): void {
      const links = solver.bodies;
      for (let i = 0; i < links.length; i++) {
        const link = links[i];
        const { id } = link;
        if (hasBit(rigid, id)) mass[id] = link.mass;
        if (link.kind !== DYNAMIC) continue;
        const wasAsleep = link.isAsleep;
        asleep[id] = link.isAsleep = link.canSleep && link.object.isSleeping() ? 1 : 0;
        if (wasAsleep && link.isAsleep) continue;
        read(link);
        x[id] = link.x;
        y[id] = link.y;
        angle[id] = link.angle;
        velocity.x[id] = link.speedX;
        velocity.y[id] = link.speedY;
        spin[id] = link.spin;
      }
    },
  };
}
