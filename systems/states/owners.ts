import { entitiesOf, type EntityIndex, hasBit, proven } from '../../src/extend.ts';
import { defineTable, entity, type Id, type Table, u8, type World } from '../../src/index.ts';
import { followersOf } from './followers.ts';

const FIELDS = { entity: entity(), depth: u8() };
const capacity = (entities: number): number => entities + 1;

/** The entities that outlast the current state. Of two rows for one entity, the later counts. */
const Listed = defineTable('KeptEntities', FIELDS, { capacity });
/** Those that `keep` was asked for. Left out of the hash, which the first release's replays hold without it. */
const Kept = defineTable('able:KeptFamilies', FIELDS, { capacity, cosmetic: true });

type List = Table<typeof FIELDS>;

const UNLISTED = 255;
/** In `Kept`: it came along as a descendant, and so goes with another parent that it is given. */
const CAME_ALONG = 254;

/**
 * Which state each entity belongs to, as a depth: 0 is no state, 1 the bottom one, 2 the one over that. Whatever is not
 * listed belongs to the current state, so spawning costs nothing extra.
 */
export class Owners {
  private readonly world: World;
  private readonly entities: EntityIndex;
  private readonly listed: List;
  private readonly kept: List;
  /** While `within` runs: its depth, and the generations up to which spawns have been listed. */
  private spawningInto: number | null = null;
  private seen: Int32Array | undefined;
  /** What `depths` fills. They are kept, since pausing is a part of play. */
  private readonly scratch: Uint8Array[] = [];

  constructor(world: World) {
    this.world = world;
    this.entities = entitiesOf(world);
    this.listed = world.table(Listed);
    this.kept = world.table(Kept);
  }

  /** Gives an entity and its descendants, also later ones, to the state at `depth`. */
  give(id: Id, depth: number): void {
    const { world } = this;
    if (this.spawningInto !== null) this.listSpawns();
    const family = [id];
    for (const member of family) {
      this.note(this.listed, member, depth);
      this.note(this.kept, member, member === id ? depth : CAME_ALONG);
      for (const child of world.children(member)) family.push(world.id(child));
    }
  }

  /** Gives what `spawn` makes to the state at `depth`. */
  within<T>(depth: number, spawn: () => T): T {
    const outer = this.spawningInto;
    this.listSpawns();
    this.spawningInto = depth;
    try {
      return spawn();
    } finally {
      this.listSpawns();
      this.spawningInto = outer;
    }
  }

  /** Lists everything, before the state at `depth` is covered. */
  cover(depth: number): void {
    this.relist(this.listed, depth, UNLISTED);
  }

  /** Despawns what belongs to the state at `depth`, whatever a handler throws. `fail` is given that. */
  clear(depth: number, fail: (cause: unknown) => void): void {
    const { world } = this;
    const { parents } = this.entities;
    const [listed, kept] = [this.depths(this.listed, 1), this.depths(this.kept, 2)];
    const depthOf = this.judge(listed, kept);
    const ending: Id[] = [];
    for (let id = this.next(0); id !== 0; id = this.next(id)) if (depthOf(id) >= depth) ending.push(id);
    // What was kept, or belongs to no state, leaves a parent that goes. Any other child goes with it.
    const lasts = (id: number): boolean => (kept[id] === UNLISTED ? listed[id] === 0 : kept[id] < depth);
    const goes = (id: number): boolean => id !== 0 && !lasts(id) && (depthOf(id) >= depth || goes(parents[id]));
    for (let id = this.next(0); id !== 0; id = this.next(id))
      if (lasts(id) && goes(parents[id])) world.setParent(id, null);
    for (const id of ending) {
      try {
        world.despawn(id);
      } catch (cause) {
        fail(cause);
      }
    }
    this.relist(this.listed, UNLISTED, depth - 1);
    this.relist(this.kept, UNLISTED, depth);
  }

  /** The depth of each entity: as it was kept, or else the lowest of its own, its kept ancestor's and its leader's. */
  private judge(listed: Uint8Array, kept: Uint8Array): (id: number) => number {
    const { parents } = this.entities;
    const followers = followersOf(this.world);
    function ownDepth(id: number): number {
      let above = id;
      while (above !== 0 && kept[above] >= CAME_ALONG) above = parents[above];
      return above === id ? kept[id] : Math.min(listed[id], above === 0 ? UNLISTED : kept[above]);
    }
    return (id) => {
      let depth = ownDepth(id);
      for (let i = 0; i < followers.length && kept[id] >= CAME_ALONG; i++) {
        const leader = followers[i](id);
        if (leader !== undefined) depth = Math.min(depth, leader === 0 ? 0 : ownDepth(leader));
      }
      return depth;
    };
  }

  private note(list: List, id: Id, depth: number): void {
    if (list.count === list.capacity) this.relist(list, UNLISTED, UNLISTED);
    const row = list.push();
    list.columns.entity.set(row, id);
    list.columns.depth[row] = depth;
  }

  private listSpawns(): void {
    const { generations, alive, wordCount, rows } = this.entities;
    const seen = (this.seen ??= new Int32Array(rows));
    const depth = this.spawningInto;
    for (let id = 1; id < wordCount * 32; id++) {
      if (depth !== null && generations[id] !== seen[id] && hasBit(alive, id))
        this.note(this.listed, proven(id), depth);
      seen[id] = generations[id];
    }
  }

  /** Writes one row for each entity whose depth is below `limit`, counting the unlisted as at `otherwise`. */
  private relist(list: List, otherwise: number, limit: number): void {
    const depths = this.depths(list, 0);
    list.truncate(0);
    for (let id = this.next(0); id !== 0; id = this.next(id)) {
      const depth = depths[id] === UNLISTED ? otherwise : depths[id];
      if (depth === 0 || depth === CAME_ALONG || depth < limit) this.note(list, id, depth);
    }
  }

  private depths({ columns, count }: List, slot: number): Uint8Array {
    const depths = (this.scratch[slot] ??= new Uint8Array(this.entities.rows));
    depths.fill(UNLISTED, 0, this.entities.wordCount * 32);
    for (let row = 0; row < count; row++) depths[columns.entity.get(row) ?? 0] = columns.depth[row];
    return depths;
  }

  /** The lowest living id above this one, or 0. */
  private next(after: number): Id {
    const { alive, wordCount } = this.entities;
    for (let id = after + 1; id < wordCount * 32; id++) if (hasBit(alive, id)) return proven(id);
    return proven(0);
  }
}
