import { LayoutItem } from '../../components/widgets.ts';
import { entitiesOf, hasBit, membersOf, proven } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';

/** Lists enabled children in the order of their layout, on a stack, so that a walk of a tree makes no garbage. */
export class Children {
  readonly ids: number[] = [];
  /** The number of `ids` in use. Set it back when done with them. */
  count = 0;
  private readonly entities;
  private readonly order;
  private readonly ordered;
  private readonly world;

  constructor(world: World) {
    this.world = world;
    this.entities = entitiesOf(world);
    this.order = world.store(LayoutItem).order;
    this.ordered = membersOf(world, LayoutItem).all;
  }

  /** Adds the children of one entity to the stack. */
  push(parent: number): void {
    const { entities, ids } = this;
    const first = this.count;
    for (let child = entities.firstChild(parent); child !== 0; child = entities.nextSibling(child)) {
      if (!this.world.isEnabled(proven(child))) continue;
      let at = this.count++;
      for (; at > first && this.orderOf(ids[at - 1]) > this.orderOf(child); at--) ids[at] = ids[at - 1];
      ids[at] = child;
    }
  }

  private orderOf(id: number): number {
    return hasBit(this.ordered, id) ? this.order[id] : 0;
  }
}
