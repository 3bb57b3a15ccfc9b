import { ArcadeBody, Collider, Solid } from '../../components/physics.ts';
import { LocalTransform, Position } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf, perWorld } from '../../src/extend.ts';
import { not, type World } from '../../src/index.ts';
import { placerSlot } from '../transforms/placer-slot.ts';
import type { Placer } from '../transforms/placer.ts';
import { BODY, END_X, END_Y, type Shapes, SOLID, START_X, START_Y, STRIDE } from './shapes.ts';

/** The colliders that follow a parent. They move with it within a step, so that they are swept and carry as it does. */
export class Followers {
  readonly query;
  private readonly placer;
  private readonly parents;
  private readonly isLocal;
  private readonly isBody;
  private readonly position;
  private readonly solid;
  /** By id: 1 for the top of a tree that is placed already. */
  private readonly isPlaced: Uint8Array;
  /** By id: from its position to the centre of its shape. */
  private readonly offsets: Float64Array;

  constructor(world: World, placer: Placer) {
    this.query = world.query(LocalTransform, Collider, not(ArcadeBody));
    this.placer = placer;
    this.parents = entitiesOf(world).parents;
    this.isLocal = membersOf(world, LocalTransform).active;
    this.isBody = membersOf(world, ArcadeBody).active;
    this.position = world.store(Position);
    this.solid = world.store(Solid);
    this.isPlaced = new Uint8Array(entitiesOf(world).rows);
    this.offsets = new Float64Array(entitiesOf(world).rows * 2);
  }

  /** Gives each its place beside its parent. */
  place(): void {
    const { isPlaced } = this;
    const { ids, count } = this.query;
    for (let i = 0; i < count; i++) isPlaced[this.topOf(ids[i])] = 0;
    for (let i = 0; i < count; i++) {
      const top = this.topOf(ids[i]);
      if (isPlaced[top] === 0) this.placer.placeTree(top);
      isPlaced[top] = 1;
    }
  }

  /** The body that it follows, or 0. */
  bodyOf(id: number): number {
    const root = this.parents[this.topOf(id)];
    return hasBit(this.isBody, root) ? root : 0;
  }

  /** Call it once the bodies have their final positions. Those that follow one get its path, corners and all. */
  retrace(shapes: Shapes): void {
    const { offsets, solid } = this;
    const { x, y } = this.position;
    const { data, roles } = shapes;
    const { ids, count } = this.query;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      offsets[id * 2] = data[id * STRIDE + END_X] - x[id];
      offsets[id * 2 + 1] = data[id * STRIDE + END_Y] - y[id];
    }
    this.place();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const body = this.bodyOf(id);
      if ((roles[body] & BODY) === 0) continue;
      const at = id * STRIDE;
      data[at + END_X] = x[id] + offsets[id * 2];
      data[at + END_Y] = y[id] + offsets[id * 2 + 1];
      if (roles[id] & SOLID) {
        solid.lastX[id] = x[id];
        solid.lastY[id] = y[id];
      }
      shapes.endBend[id] = 0;
      for (let from = shapes.firstBend[body]; from < shapes.endBend[body]; from += 3) {
        const to = shapes.addBend(id);
        const { bends } = shapes;
        bends[to] = bends[from];
        bends[to + 1] = bends[from + 1] + data[at + START_X] - data[body * STRIDE + START_X];
        bends[to + 2] = bends[from + 2] + data[at + START_Y] - data[body * STRIDE + START_Y];
      }
    }
  }

  /** The highest of its ancestors, or itself, that follows a parent. A body is not put back on its parent in mid-step. */
  private topOf(id: number): number {
    const { parents, isLocal, isBody } = this;
    let top = id;
    while (hasBit(isLocal, parents[top]) && !hasBit(isBody, parents[top])) top = parents[top];
    return top;
  }
}

/** Gives the world's followers, or null while it has none or nothing places children. */
export const followersOf = perWorld((world): (() => Followers | null) => {
  const slot = placerSlot(world);
  let followers: Followers | null = null;
  return () => {
    if (slot.placer === null) return null;
    followers ??= new Followers(world, slot.placer);
    return followers.query.count > 0 ? followers : null;
  };
});
