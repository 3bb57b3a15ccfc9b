import { Acceleration, Velocity } from '../../components/motion.ts';
import { ArcadeBody, Collider, Contacts, Gravity, Solid } from '../../components/physics.ts';
import { Position } from '../../components/transforms.ts';
import { hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import { defineSystem, not } from '../../src/index.ts';
import { Crowd } from './crowd.ts';
import { Mover } from './mover.ts';
import { BODY, END_X, END_Y, SOLID, STRIDE } from './shapes.ts';
import { terrainOf } from './terrain-slot.ts';
import { workspaceOf } from './workspace.ts';

/** Takes back the part of each arcade body's move that solids and other bodies do not allow. */
export const blockBodies = defineSystem('blockBodies', (world) => {
  const bodies = world.query(ArcadeBody, Collider);
  const walls = world.query(Solid, Collider, not(ArcadeBody));
  const colliders = membersOf(world, Collider).active;
  const solids = membersOf(world, Solid).active;
  const movers = membersOf(world, ArcadeBody).active;
  const gravity = world.resource(Gravity);
  const { x, y } = world.store(Position);
  const acceleration = world.store(Acceleration);
  const accelerated = membersOf(world, Acceleration).active;
  const velocity = world.store(Velocity);
  const { layer, mask, offsetX, offsetY } = world.store(Collider);
  const { hasLast } = world.store(Solid);
  const body = world.store(ArcadeBody);
  const slot = terrainOf(world);
  const { shapes, report } = workspaceOf(world);
  const { data, roles } = shapes;
  const mover = new Mover(
    shapes,
    {
      ...body,
      layer,
      mask,
      velocityX: velocity.x,
      velocityY: velocity.y,
      accelerationX: acceleration.x,
      accelerationY: acceleration.y,
      accelerated,
    },
    slot,
    report,
  );
  const crowd = new Crowd(mover);
  const { obstacles, carriers, grounds } = mover;
  const stack = new Int32Array(roles.length);
  const contacts = rowsOf(world, Contacts);
  const [low, high] = [contacts.targetsOf('low'), contacts.targetsOf('high')];
  const { normalX, normalY } = contacts.columns;

  function indexWalls(): void {
    const { ids, count } = walls;
    obstacles.clear();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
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
      const ground = body.ground.get(id) ?? 0;
      const holds = hasBit(solids, ground) && hasBit(colliders, ground);
      carriers[id] = holds && layer[id] & mask[ground] && layer[ground] & mask[id] ? ground : 0;
      grounds[id] = isStill ? ground : 0;
      mover.wasGrounded[id] = isStill ? 0 : body.grounded[id];
      if (!isStill) body.grounded[id] = body.onCeiling[id] = body.onLeftWall[id] = body.onRightWall[id] = 0;
      if (!isStill && slot.hasSlopes) body.groundNormalX[id] = body.groundNormalY[id] = 0;
      // A body that is put somewhere has jumped there.
      hasLast[id] = 0;
      crowd.leeway[id] = -1;
      allRoles |= roles[id];
    }
    return (allRoles & SOLID) !== 0;
  }

  /** A pile is moved from the bottom up. `BODY` marks those that have had their turn. */
  function moveAll(): void {
    const { ids, count } = bodies;
    for (let i = 0; i < count; i++) {
      let height = 0;
      for (let id: number = ids[i]; hasBit(movers, id) && (roles[id] & BODY) === 0; id = carriers[id]) {
        roles[id] |= BODY;
        stack[height++] = id;
      }
      while (height > 0) mover.move(stack[--height]);
    }
  }

  function separate(): void {
    const { ids, count } = bodies;
    crowd.index.clear();
    for (let i = 0; i < count; i++) {
      shapes.bound(ids[i], crowd.index);
      crowd.index.add(ids[i], layer[ids[i]], mask[ids[i]]);
    }
    crowd.separate();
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
      x[id] = data[id * STRIDE + END_X] - offsetX[id];
      y[id] = data[id * STRIDE + END_Y] - offsetY[id];
      body.ground.set(id, grounds[id] || null);
    }
  }

  return (dt) => {
    if (bodies.count === 0) return;
    mover.dt = dt;
    mover.pullX = gravity.x * dt;
    mover.pullY = gravity.y * dt;
    indexWalls();
    const isAnySolid = prepare(dt === 0);
    moveAll();
    if (isAnySolid) separate();
    if (dt === 0) holdContacts();
    writeBack();
  };
});
