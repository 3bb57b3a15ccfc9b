import { Velocity } from '../../components/motion.ts';
import { Collider } from '../../components/physics.ts';
import { Force, RigidBody } from '../../components/rigid.ts';
import { entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import { anyOf, type World } from '../../src/index.ts';
import { placerOf } from '../transforms/placer.ts';
import { bitsOf, mix, mixRow } from './digest.ts';
import { bindForms } from './forms.ts';
import { BodyLink, DYNAMIC, FIXED, KINEMATIC, type Piece } from './links.ts';
import { bindPieces } from './pieces.ts';
import type { Poses } from './poses.ts';
import { RIGID, rolesOf } from './roles.ts';
import type { Solver } from './solver.ts';

/** Gives Rapier a body for each collider that is no part of another, and tells it what the game has changed. */
export function bindBodies(world: World, solver: Solver, poses: Poses, retired: Piece[]) {
  const { rapier, scale, bodyById } = solver;
  const { alive, generations, parents } = entitiesOf(world);
  const { rigid, attached, bodyOf, roleOf } = rolesOf(world);
  const candidates = world.query(anyOf(Collider, RigidBody));
  const [colliders, moving, forced] = [Collider, Velocity, Force].map((type) => membersOf(world, type).active);
  const { kind, damping, spinDamping, gravityScale, upright, continuous, canSleep } = world.store(RigidBody);
  const force = world.store(Force);
  const [dampingBits, spinBits, gravityBits] = [damping, spinDamping, gravityScale].map(bitsOf);
  const forces = Object.values(force).map(bitsOf);
  const forms = bindForms(world);
  const replacePieces = bindPieces(world, solver, retired);
  const placer = placerOf(world);
  /** Rapier takes it only for a new body. */
  const canSleepOf = (id: number): number => (hasBit(rigid, id) ? canSleep[id] : 1);

  /** What its parent or arcade physics places, Rapier only follows. A plain collider is fixed until it first moves. */
  function kindOf(link: BodyLink): number {
    const { id } = link;
    const isRigid = hasBit(rigid, id);
    if (isRigid)
      return roleOf(id) & RIGID && !(hasBit(attached, id) && kind[id] === DYNAMIC)
        ? Math.min(kind[id], KINEMATIC)
        : KINEMATIC;
    return link.kind === KINEMATIC || hasBit(moving, id) || poses.hasMoved(link) ? KINEMATIC : FIXED;
  }

  function create(id: number): BodyLink {
    const link = Object.assign(new BodyLink(), { id, generation: generations[id], canSleep: canSleepOf(id) });
    link.kind = kindOf(link);
    const description = new rapier.RigidBodyDesc(link.kind).setCanSleep(link.canSleep === 1);
    poses.describe(link, description);
    link.object = solver.world.createRigidBody(description);
    while (bodyById.length < id) bodyById.push(undefined);
    return (bodyById[id] = link);
  }

  function tune(link: BodyLink): void {
    const { id, object } = link;
    const digest =
      mix(mix(mix(mix(1, dampingBits[id]), spinBits[id]), gravityBits[id]), upright[id] | (continuous[id] << 1)) >> 1;
    if (digest !== link.settings) {
      link.settings = digest;
      object.setLinearDamping(damping[id]);
      object.setAngularDamping(spinDamping[id]);
      object.setGravityScale(gravityScale[id], true);
      object.lockRotations(upright[id] === 1, true);
      object.enableCcd(continuous[id] === 1);
    }
    const isPushed = hasBit(forced, id) && (force.x[id] !== 0 || force.y[id] !== 0 || force.torque[id] !== 0);
    const push = isPushed ? (mixRow(1, forces, id) >> 1) | 1 : 0;
    if (push !== link.force) {
      if (isPushed)
        poses.limit(id, 'force', Math.abs(force.x[id]) + Math.abs(force.y[id]) + Math.abs(force.torque[id]) / 1e3);
      link.force = push;
      object.resetForces(true);
      object.resetTorques(true);
      if (isPushed) object.addForce({ x: force.x[id] / scale, y: force.y[id] / scale }, true);
      if (isPushed) object.addTorque(force.torque[id] / scale / scale, true);
    }
    if (isPushed) object.wakeUp();
  }

  function update(link: BodyLink): void {
    const wanted = kindOf(link);
    if (wanted !== link.kind) {
      link.object.setBodyType((link.kind = wanted), true);
      link.form = link.force = link.speedX = link.spin = NaN;
    }
    if (link.kind === DYNAMIC) tune(link);
    if (link.kind === FIXED && poses.hasMoved(link)) solver.isRearranged = true;
    poses.tell(link);
    const form = forms.of(link.id);
    if (form === link.form) return;
    replacePieces(link);
    solver.isRearranged = true;
    link.form = form;
  }

  /** Its parent may have moved in this step. */
  function place(id: number): void {
    let top = id;
    while (!placer.isTop(top)) top = parents[top];
    placer.placeTree(top);
  }

  return {
    /** Whether Rapier's body of that id is of an entity that still has one. */
    lasts(id: number): boolean {
      const isCandidate = hasBit(alive, id) && (hasBit(colliders, id) || hasBit(rigid, id));
      const link = bodyById[id];
      return (
        isCandidate && link?.generation === generations[id] && link.canSleep === canSleepOf(id) && bodyOf(id) === id
      );
    },

    dropGone(): void {
      const { bodies } = solver;
      let count = 0;
      for (let i = 0; i < bodies.length; i++) {
        const link = bodies[i];
        if (this.lasts(link.id)) bodies[count++] = link;
        else {
          solver.world.removeRigidBody(link.object);
          solver.isRearranged = true;
          for (const piece of link.pieces) retired.push(piece);
          bodyById[link.id] = undefined;
        }
      }
      if (count < bodies.length) bodies.length = count;
    },

    update(): void {
      const { ids, count } = candidates;
      const { bodies } = solver;
      const known = bodies.length;
      forms.prepare();
      try {
        for (let i = 0; i < count; i++) {
          const id = ids[i];
          if (hasBit(attached, id)) {
            if (bodyOf(id) !== id) continue;
            place(id);
          }
          if (bodyById[id] === undefined) bodies.push(create(id));
          update(bodyById[id]!);
        }
      } finally {
        if (bodies.length > known) bodies.sort(byId);
      }
    },
  };
}

const byId = (a: BodyLink, b: BodyLink): number => a.id - b.id;
