import { Collider } from '../../components/physics.ts';
import { Joint } from '../../components/rigid.ts';
import { Position, Rotation } from '../../components/transforms.ts';
import { checkOptions, demand, rowsOf } from '../../src/extend.ts';
import { cos, type Entity, type EntityRef, type Inputs, sin, type World } from '../../src/index.ts';
import { rolesOf } from './roles.ts';

/** The last argument of `join`: any fields of `Joint`, and a place. */
export type JoinOptions = Omit<Inputs<typeof Joint.fields>, 'a' | 'b'> & {
  /** Where in the world a pin, slider or weld is, or where a rope or spring holds `b`. By default, at `b`. */
  readonly x?: number;
  /** The same, downwards. */
  readonly y?: number;
};

const FIELDS = Object.keys(Joint.fields).filter((name) => name.length > 1);

function poseOf(world: World, body: EntityRef) {
  const id = world.id(body);
  const isBody = world.has(id, Collider) && rolesOf(world).bodyOf(id) === id;
  demand(isBody, 'join an entity', id, 'a RigidBody or another collider, which is not attached to a body');
  const angle = world.tryGet(id, Rotation)?.angle ?? 0;
  return { ...world.tryGet(id, Position)!, angle, cosine: cos(angle), sine: sin(angle) };
}

/** Spawns a `Joint` that holds two bodies as they stand now. A rope or spring is as long as the way between its ends. */
export function join(world: World, a: EntityRef, b: EntityRef, options: JoinOptions = {}): Entity<'able:Joint'> {
  checkOptions(options, [...FIELDS, 'x', 'y'], 'join two bodies');
  const [first, second] = [poseOf(world, a), poseOf(world, b)];
  demand(world.id(a) !== world.id(b), 'join a body to itself', world.id(a), 'two bodies');
  const { x = second.x, y = second.y, ...fields } = options;
  for (const value of [x, y]) demand(Number.isFinite(value), 'place a joint', value, 'finite numbers as x and y');
  rowsOf(world, Joint).check(fields);
  const [onA, onB] = [first, second].map((pose) => ({
    x: (x - pose.x) * pose.cosine + (y - pose.y) * pose.sine,
    y: (y - pose.y) * pose.cosine - (x - pose.x) * pose.sine,
  }));
  const isLine = fields.kind === 'rope' || fields.kind === 'spring';
  const { anchorAX = isLine ? 0 : onA.x, anchorAY = isLine ? 0 : onA.y, anchorBX = onB.x, anchorBY = onB.y } = fields;
  const wayX =
    second.x +
    anchorBX * second.cosine -
    anchorBY * second.sine -
    (first.x + anchorAX * first.cosine - anchorAY * first.sine);
  const wayY =
    second.y +
    anchorBX * second.sine +
    anchorBY * second.cosine -
    (first.y + anchorAX * first.sine + anchorAY * first.cosine);
  const { length = isLine ? Math.sqrt(wayX * wayX + wayY * wayY) : 0, restAngle = second.angle - first.angle } = fields;
  return world.spawn(Joint({ ...fields, a, b, anchorAX, anchorAY, anchorBX, anchorBY, length, restAngle }));
}
