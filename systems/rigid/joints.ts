import type * as Rapier from '@dimforge/rapier2d-deterministic-compat';
import { Joint, RigidBody } from '../../components/rigid.ts';
import { entitiesOf, hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { bitsOf, mix, mixRow } from './digest.ts';
import { JointLink } from './links.ts';
import type { Solver } from './solver.ts';

/** The codes of `Joint.kind`. */
const [PIN, SLIDER, WELD, ROPE] = [0, 1, 2, 3];
/** So high that only `motorForce` holds a motor back. */
const MOTOR_GAIN = 1e5;
const UNLIMITED = 3e38;

/** Gives Rapier a joint for each `Joint` between two of its bodies. `lasts` tells which of those will stay. */
export function bindJoints(world: World, solver: Solver, lasts: (id: number) => boolean) {
  const { rapier, scale, bodyById } = solver;
  const { alive, generations } = entitiesOf(world);
  const joints = world.query(Joint);
  const members = membersOf(world, Joint).active;
  const rows = rowsOf(world, Joint);
  const [a, b] = [rows.targetsOf('a'), rows.targetsOf('b')];
  const { kind, anchorAX, anchorAY, anchorBX, anchorBY, restAngle, axis, length, stiffness, damping } = rows.columns;
  const { min, max, motorSpeed, motorForce, collide } = rows.columns;
  const numbers = [anchorAX, anchorAY, anchorBX, anchorBY, restAngle, axis, length, stiffness, damping, min, max];
  const form = [...numbers.map(bitsOf), a.targets, b.targets];
  const motor = [motorSpeed, motorForce].map(bitsOf);
  const formOf = (id: number): number => mix(mixRow(1, form, id), kind[id] | (collide[id] << 8)) >> 1;
  const unitOf = (id: number): number => (kind[id] === PIN ? 1 : scale);

  function describe(id: number): Rapier.JointData {
    const { JointData } = rapier;
    const from = { x: anchorAX[id] / scale, y: anchorAY[id] / scale };
    const to = { x: anchorBX[id] / scale, y: anchorBY[id] / scale };
    if (kind[id] === PIN) return JointData.revolute(from, to);
    if (kind[id] === SLIDER) return JointData.prismatic(from, to, { x: 1, y: 0 });
    if (kind[id] === WELD) return JointData.fixed(from, restAngle[id], to, 0);
    if (kind[id] === ROPE) return JointData.rope(length[id] / scale, from, to);
    return JointData.spring(length[id] / scale, stiffness[id], damping[id], from, to);
  }

  function create(id: number): JointLink {
    const link = Object.assign(new JointLink(), { id, generation: generations[id], a: a.target(id), b: b.target(id) });
    const object = solver.world.createImpulseJoint(
      describe(id),
      bodyById[link.a]!.object,
      bodyById[link.b]!.object,
      true,
    );
    object.setContactsEnabled(collide[id] === 1);
    if (object instanceof rapier.UnitImpulseJoint) {
      // A pin's limits hold only within half a turn of its frame, so that is put midway between them.
      const middle = kind[id] === PIN ? (min[id] + max[id]) / 2 : 0;
      const reach = Math.abs(max[id] - min[id]) / 2 / unitOf(id);
      const center = kind[id] === PIN ? 0 : (min[id] + max[id]) / 2 / scale;
      const frames = [axis[id] + middle, axis[id] - restAngle[id]].map((angle) => rapier.RotationOps.intoRaw(angle));
      solver.world.impulseJoints.raw.jointSetFrameX1(object.handle, frames[0]);
      solver.world.impulseJoints.raw.jointSetFrameX2(object.handle, frames[1]);
      for (const frame of frames) frame.free();
      if (min[id] !== 0 || max[id] !== 0) object.setLimits(center - reach, center + reach);
    }
    return Object.assign(link, { object, form: formOf(id) });
  }

  function drive(link: JointLink): void {
    const { id, object } = link;
    if (kind[id] > SLIDER) return;
    const isOn = motorSpeed[id] !== 0 || motorForce[id] > 0;
    const digest = isOn ? (mixRow(1, motor, id) >> 1) | 1 : 0;
    const hasChanged = digest !== link.motor;
    if (hasChanged && (isOn || link.motor) && object instanceof rapier.UnitImpulseJoint) {
      object.configureMotorVelocity(motorSpeed[id] / unitOf(id), MOTOR_GAIN);
      object.setMotorMaxForce(isOn ? motorForce[id] / scale / (kind[id] === PIN ? scale : 1) || UNLIMITED : 0);
    }
    link.motor = digest;
    if (!hasChanged && motorSpeed[id] === 0) return;
    bodyById[link.a]!.object.wakeUp();
    bodyById[link.b]!.object.wakeUp();
  }

  return {
    /** Call it while their bodies are still there. */
    dropGone(): void {
      const links = solver.joints;
      let count = 0;
      for (let i = 0; i < links.length; i++) {
        const link = links[i];
        const { id } = link;
        const isSame =
          hasBit(alive, id) && hasBit(members, id) && generations[id] === link.generation && formOf(id) === link.form;
        if (isSame && lasts(link.a) && lasts(link.b)) links[count++] = link;
        else solver.world.removeImpulseJoint(link.object, true);
      }
      if (count < links.length) links.length = count;
    },

    update(): void {
      const { ids, count } = joints;
      const links = solver.joints;
      const known = links.length;
      for (let i = 0, at = 0; i < count; i++) {
        const id = ids[i];
        const from = a.target(id);
        const to = b.target(id);
        if (at < known && links[at].id === id) drive(links[at++]);
        else if (from === 0 || to === 0) world.despawn(id);
        else if (from !== to && bodyById[from] && bodyById[to]) drive(links[links.push(create(id)) - 1]);
      }
      if (links.length > known) links.sort(byId);
    },
  };
}

const byId = (a: JointLink, b: JointLink): number => a.id - b.id;

/** A step does the same for the joints of other colliders, and for those that were disabled meanwhile. */
export function despawnJointsWithBodies(world: World): void {
  const joints = world.query(Joint);
  const rows = rowsOf(world, Joint);
  const [a, b] = [rows.targetsOf('a'), rows.targetsOf('b')];
  world.onRemove(RigidBody, (body) => {
    const { ids, count } = joints;
    const held = [];
    for (let i = 0; i < count; i++) if (a.target(ids[i]) === body || b.target(ids[i]) === body) held.push(ids[i]);
    for (const id of held) if (world.has(id, Joint)) world.despawn(id);
  });
}
