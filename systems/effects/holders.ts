import { Clip, SeenBy } from '../../components/effects.ts';
import { LocalTransform } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';

/** What `cameraOf` gives for an entity that every camera sees. */
export const ANY_CAMERA = -1;

/** Finds what an entity takes from those that it is attached to. */
export class Holders {
  readonly attached;
  readonly seen;
  private readonly clips;
  private readonly cameras;
  private readonly parents;

  constructor(world: World) {
    this.attached = membersOf(world, LocalTransform).active;
    this.seen = membersOf(world, SeenBy).active;
    this.clips = membersOf(world, Clip).active;
    this.cameras = rowsOf(world, SeenBy).targetsOf('camera');
    this.parents = entitiesOf(world).parents;
  }

  /** The one camera that sees it, 0 if that is gone, or `ANY_CAMERA`. */
  cameraOf(id: number): number {
    while (id !== 0 && !hasBit(this.seen, id)) id = this.holderOf(id);
    return id === 0 ? ANY_CAMERA : this.cameras.target(id);
  }

  /** The nearest entity whose `Clip` cuts it, or 0. */
  clipOf(id: number): number {
    do id = this.holderOf(id);
    while (id !== 0 && !hasBit(this.clips, id));
    return id;
  }

  private holderOf(id: number): number {
    return hasBit(this.attached, id) ? this.parents[id] : 0;
  }
}
