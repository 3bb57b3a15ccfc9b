import { Acceleration, Velocity } from '../../components/motion.ts';
import { ArcadeBody, Collider, Contacts, Gravity, Solid } from '../../components/physics.ts';
import { Position } from '../../components/transforms.ts';
import { hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import { defineSystem, not } from '../../src/index.ts';
import { Crowd } from './crowd.ts';
import { type Followers, followersOf } from './followers.ts';
import { Mover } from './mover.ts';
import { NearPairs, type TakePairs } from './near-pairs.ts';
import { BODY, SOLID } from './shapes.ts';
import { terrainOf } from './terrain-slot.ts';
import { workspaceOf } from './workspace.ts';

/** Takes back the part of each arcade body's move that solids and other bodies do not allow. */
export const blockBodies = defineSystem('blockBodies', (world) => {
  const bodies = world.query(ArcadeBody, Collider);
  const walls = world.query(Solid, Collider, not(ArcadeBody));
  const others = world.query(Collider, not(ArcadeBody));
  const colliders = membersOf(world, Collider).active;
  const solids = membersOf(world, Solid).active;
  const movers = membersOf(world, ArcadeBody).active;
  const gravity = world.resource(Gravity);
  const { x, y } = world.store(Position);
  const acceleration = world.store(Acceleration);
  const accelerated = membersOf(world, Acceleration).active;
  const velocity = world.store(Velocity);
  const { layer, mask, reports, offsetX, offsetY } = world.store(Collider);
  const { hasLast } = world.store(Solid);
  const body = world.store(ArcadeBody);
  const { grounded, onCeiling, onLeftWall, onRightWall } = body;
  const { targets: stoodOn } = rowsOf(world, ArcadeBody).targetsOf('ground');
  const slot = terrainOf(world);
  const workspace = workspaceOf(world);
  const { shapes, report } = workspace;
  const { data, roles } = shapes;
  const mover = new Mover(
    shapes,
    {
      ...body,
      layer,
      mask,
      reports,
      velocityX: velocity.x,
      velocityY: velocity.y,
      accelerationX: acceleration.x,
      accelerationY: acceleration.y,
      accelerated,
    },
    slot,
    report,
  );
  const followers = followersOf(world);
  const { obstacles, carriers, grounds, bearers, wasGrounded } = mover;
  const stack = new Int32Array(roles.length);
  const contacts = rowsOf(world, Contacts);
  const [low, high] = [contacts.targetsOf('low'), contacts.targetsOf('high')];
  const { normalX, normalY } = contacts.columns;
  let crowd: Crowd | undefined;
  let near: NearPairs | undefined;

  function indexWalls(): void {
    const { ids, count } = walls;
    obstacles.clear();
    mover.isAllStill = true;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      bearers[id] = 0;
      if (data[id << 3] !== data[(id << 3) + 2] || data[(id << 3) + 1] !== data[(id << 3) + 3])
        mover.isAllStill = false;
      shapes.bound(id, obstacles);
      if (!hasBit(slot.owners, id)) obstacles.add(id, layer[id], mask[id]);
    }
    obstacles.build();
  }

  /** Returns whether any body is solid. */
  function prepare(isStill: boolean): boolean {
    const { ids, count } = bodies;
    let allRoles = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const ground = stoodOn[id] === 0 ? 0 : (body.ground.get(id) ?? 0);
      const holds = ground !== 0 && hasBit(solids, ground) && hasBit(colliders, ground);
      carriers[id] = holds && layer[id] & mask[ground] && layer[ground] & mask[id] ? ground : 0;
      grounds[id] = isStill ? ground : 0;
      wasGrounded[id] = isStill ? 0 : grounded[id];
      if (!isStill) grounded[id] = onCeiling[id] = onLeftWall[id] = onRightWall[id] = 0;
      if (!isStill && slot.hasSlopes) body.groundNormalX[id] = body.groundNormalY[id] = 0;
      // A body that is put somewhere has jumped there.
      hasLast[id] = 0;
      allRoles |= roles[id];
    }
    return (allRoles & SOLID) !== 0;
  }

  /** A pile is moved from the bottom up. `BODY` marks those that have had their turn. */
  function move(top: number): void {
    let height = 0;
    for (let id = top; hasBit(movers, id) && (roles[id] & BODY) === 0; id = carriers[id]) {
      roles[id] |= BODY;
      stack[height++] = id;
    }
    while (height > 0) mover.move(stack[--height]);
  }

  /** A solid that follows a body has no sure path until that body has moved. */
  function moveBearers(children: Followers): void {
    const { ids, count } = children.query;
    let isAny = false;
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < count; i++) {
        const bearer = (bearers[ids[i]] = roles[ids[i]] & SOLID ? children.bodyOf(ids[i]) : 0);
        isAny ||= bearer !== 0;
        if (pass === 1 && hasBit(colliders, bearer)) move(bearer);
      }
    }
    if (!isAny) return;
    writeBack();
    children.retrace(shapes);
    indexWalls();
    for (let i = 0; i < count; i++) bearers[ids[i]] = children.bodyOf(ids[i]);
  }

  function pairWithOthers(take: TakePairs): void {
    const { ids, count } = others;
    const { owners } = slot;
    for (let i = 0; i < count; i++) if (!hasBit(owners, ids[i])) crowd?.pairWith(ids[i], take);
    near ??= new NearPairs(others, shapes, { layer, mask, reports }, take);
    near.find(owners);
  }

  /** While time stands still nothing presses on anything, yet whatever stopped a body has not let go of it. */
  function holdContacts(): void {
    const { cast } = mover;
    cast.time = 0;
    for (let row = 0; row < contacts.count; row++) {
      const a = low.target(row);
      const b = high.target(row);
      if (!hasBit(colliders, a) || !hasBit(colliders, b)) continue;
      cast.normalX = normalX[row];
      cast.normalY = normalY[row];
      if ((roles[a] & BODY && roles[b] & SOLID) || (roles[b] & BODY && roles[a] & SOLID)) report(a, b, cast);
    }
  }

  function writeBack(): void {
    const { ids, count } = bodies;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      x[id] = data[(id << 3) + 2] - offsetX[id];
      y[id] = data[(id << 3) + 3] - offsetY[id];
      if ((grounds[id] | stoodOn[id]) !== 0) body.ground.set(id, grounds[id] || null);
    }
  }

  return (dt) => {
    if (bodies.count === 0) return;
    mover.dt = dt;
    mover.pullX = gravity.x * dt;
    mover.pullY = gravity.y * dt;
    indexWalls();
    const isAnySolid = prepare(dt === 0);
    const children = followers();
    if (children !== null) moveBearers(children);
    for (let i = 0, { ids, count } = bodies; i < count; i++) {
      const id = ids[i];
      if (carriers[id] === 0 && mover.isClear(id)) roles[id] |= BODY;
      else move(id);
    }
    if (isAnySolid) {
      crowd ??= new Crowd(mover);
      crowd.separate(bodies);
      if (crowd.isThorough && bodies.count > others.count) workspace.crowd = pairWithOthers;
    }
    if (dt === 0) holdContacts();
    writeBack();
    children?.retrace(shapes);
  };
});
