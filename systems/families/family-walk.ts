import { Family } from '../../components/families.ts';
import { entitiesOf, type EntityIndex, hasBit, lowestBit, membersOf, proven } from '../../src/extend.ts';
import type { Columns, World } from '../../src/index.ts';

// What a descendant inherits, as bits.
export const LAYER = 1;
export const OPACITY = 2;
export const DISABLED = 4;

/** `parent` is 0 for the head of a family that is inside no other, and `inherits` is then 0 too. */
export type Visit = (id: number, parent: number, inherits: number) => void;

/** Goes through every family, parents first. It goes by bitsets, since queries pass over the disabled. */
export class FamilyWalk {
  private readonly world: World;
  private readonly entities: EntityIndex;
  private readonly heads: Int32Array;
  private readonly family: Columns<typeof Family.fields>;

  constructor(world: World) {
    this.world = world;
    this.entities = entitiesOf(world);
    this.heads = membersOf(world, Family).all;
    this.family = world.store(Family);
  }

  run(visit: Visit): void {
    const { heads, entities } = this;
    const { alive, parents } = entities;
    for (let index = 0; index < entities.wordCount; index++) {
      for (let word = heads[index] & alive[index]; word !== 0; word &= word - 1) {
        const id = (index << 5) | lowestBit(word);
        let above = parents[id];
        while (above !== 0 && !hasBit(heads, above)) above = parents[above];
        if (above === 0 && hasBit(alive, id)) this.descend(id, 0, 0, visit);
      }
    }
  }

  private descend(id: number, parent: number, inherits: number, visit: Visit): void {
    const { entities, family } = this;
    visit(id, parent, inherits);
    if (hasBit(this.heads, id) && this.world.isEnabled(proven(id), Family)) {
      inherits |= family.layer[id] * LAYER + family.opacity[id] * OPACITY + family.disabled[id] * DISABLED;
    }
    // A handler may have despawned a child, or given it away.
    for (let child = entities.firstChild(id); child !== 0 && entities.parents[child] === id;) {
      const next = entities.nextSibling(child);
      this.descend(child, id, inherits, visit);
      child = next;
    }
  }
}
