import { entitiesOf, hasBit, proven } from '../../src/extend.ts';
import { defineTable, entity, type Id, type Table, u8, type World } from '../../src/index.ts';

/** The entities that outlast the current state. Of two rows for one entity, the later counts. */
const Kept = defineTable('KeptEntities', { entity: entity(), depth: u8() }, { capacity: (entities) => entities + 1 });

const UNLISTED = 255;

/**
 * Which state each entity belongs to, as a depth: 0 is no state, 1 the bottom one, 2 the one over that. Whatever is not
 * listed belongs to the current state, so spawning costs nothing extra.
 */
export class Owners {
  private readonly world: World;
  private readonly kept: Table<typeof Kept.fields>;

  constructor(world: World) {
    this.world = world;
    this.kept = world.table(Kept);
  }

  /** Gives an entity and its descendants to the state at `depth`. */
  give(id: Id, depth: number): void {
    const { world, kept } = this;
    const family = [id];
    for (const member of family) {
      if (kept.count === kept.capacity) this.relist(UNLISTED, UNLISTED);
      kept.push({ entity: member, depth });
      for (const child of world.children(member)) family.push(world.id(child));
    }
  }

  /** Lists everything, before the state at `depth` is covered. */
  cover(depth: number): void {
    this.relist(depth, UNLISTED);
  }

  /** Despawns what belongs to the state at `depth`. */
  clear(depth: number): void {
    const depths = this.depths();
    for (const id of this.living()) if (depths[id] >= depth) this.world.despawn(id);
    this.relist(UNLISTED, depth - 1);
  }

  /** Writes one row for each entity whose depth is below `limit`, counting the unlisted as at `otherwise`. */
  private relist(otherwise: number, limit: number): void {
    const { kept } = this;
    const depths = this.depths();
    kept.truncate(0);
    for (const id of this.living()) {
      const depth = depths[id] === UNLISTED ? otherwise : depths[id];
      if (depth !== 0 && depth >= limit) continue;
      const row = kept.push();
      kept.columns.entity.set(row, id);
      kept.columns.depth[row] = depth;
    }
  }

  private depths(): Uint8Array {
    const { columns, count } = this.kept;
    const depths = new Uint8Array(this.world.capacity + 1).fill(UNLISTED);
    for (let row = 0; row < count; row++) depths[columns.entity.get(row) ?? 0] = columns.depth[row];
    return depths;
  }

  private living(): Id[] {
    const { alive, wordCount } = entitiesOf(this.world);
    const ids: Id[] = [];
    for (let id = 1; id < wordCount * 32; id++) if (hasBit(alive, id)) ids.push(proven(id));
    return ids;
  }
}
