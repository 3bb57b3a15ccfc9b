import { LocalTransform, Position, Rotation, Scale } from '../../components/transforms.ts';
import { entitiesOf, hasBit, Heading, membersOf, perWorld } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';

/** Works out world transforms from local ones. */
export class Placer {
  private readonly heading = new Heading();
  private readonly hierarchy;
  private readonly local;
  private readonly position;
  private readonly rotation;
  private readonly scale;
  private readonly isLocal;
  private readonly members;

  constructor(world: World) {
    this.hierarchy = entitiesOf(world);
    this.local = world.store(LocalTransform);
    this.position = world.store(Position);
    this.rotation = world.store(Rotation);
    this.scale = world.store(Scale);
    this.isLocal = membersOf(world, LocalTransform).active;
    // A disabled parent still holds its children in place.
    this.members = {
      position: membersOf(world, Position).all,
      rotation: membersOf(world, Rotation).all,
      scale: membersOf(world, Scale).all,
    };
  }

  /** Whether no local transform lies directly above this one. */
  isTop(id: number): boolean {
    return !hasBit(this.isLocal, this.hierarchy.parents[id]);
  }

  /** Places an entity, and then its descendants. */
  placeTree(id: number): void {
    const { hierarchy } = this;
    this.place(id, hierarchy.parents[id]);
    for (let child = hierarchy.firstChild(id); child !== 0; child = hierarchy.nextSibling(child)) {
      if (hasBit(this.isLocal, child)) this.placeTree(child);
    }
  }

  private place(id: number, parent: number): void {
    const { local, position, rotation, scale, members } = this;
    const word = parent >> 5;
    const bit = 1 << parent;
    const isPlaced = (members.position[word] & bit) !== 0;
    const angle = members.rotation[word] & bit ? rotation.angle[parent] : 0;
    const scaleX = members.scale[word] & bit ? scale.x[parent] : 1;
    const scaleY = members.scale[word] & bit ? scale.y[parent] : 1;
    position.x[id] = local.x[id] * scaleX;
    position.y[id] = local.y[id] * scaleY;
    if (angle !== 0) this.turn(id, parent);
    if (isPlaced) {
      position.x[id] += position.x[parent];
      position.y[id] += position.y[parent];
    }
    // In a mirror, things turn the other way.
    rotation.angle[id] = angle + (scaleX * scaleY < 0 ? -local.angle[id] : local.angle[id]);
    scale.x[id] = scaleX * local.scaleX[id];
    scale.y[id] = scaleY * local.scaleY[id];
  }

  private turn(id: number, parent: number): void {
    const { x, y } = this.position;
    this.heading.angle = this.rotation.angle[parent];
    this.heading.resolve();
    const { cosine, sine } = this.heading;
    const across = x[id];
    x[id] = across * cosine - y[id] * sine;
    y[id] = across * sine + y[id] * cosine;
  }
}

export const placerOf = perWorld((world) => new Placer(world));
