import { Collider } from '../../components/physics.ts';
import { demand, entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import type { Query, Selector, World } from '../../src/index.ts';
import { BoxIndex } from './box-index.ts';
import { BoxTree } from './box-tree.ts';
import { Cast } from './cast.ts';
import { bindShapes } from './colliders.ts';
import { grown } from './grown.ts';
import { rigidSlot, type RigidSlot } from './rigid-slot.ts';
import { sortStart } from './sort-start.ts';
import { SLOP } from './sweep.ts';
import { terrainOf, type TerrainSlot } from './terrain-slot.ts';

/** A search that looks at more boxes than this is better made in the tree. */
const WIDE = 80;
/** Building the tree costs about as much as looking at each box this many times. */
const TREE_COST = 4;

/** Some colliders as they were at the last `refresh`, and the searches among them for what the cast touches. */
export class Survey {
  readonly cast: Cast;
  /** What `findAll` found, in ascending id. It may replace the list. */
  found = new Float64Array(16);
  private readonly index: BoxIndex;
  private readonly tree = new BoxTree();
  private readonly colliders: Query;
  private readonly layers: Int32Array;
  private readonly slot: TerrainSlot;
  private readonly rigid: RigidSlot;
  private readonly readShapes: (colliders: Query) => void;
  private readonly isSelected: (id: number) => boolean;
  private hasTree = false;
  /** The boxes that wide searches have looked at since the index changed. */
  private effort = 0;
  private ignored = 0;
  /** The place and gap of each box that the tree has led to. */
  private met = new Float64Array(32);
  private metLength = 0;
  private readonly seeker = {
    x: 0.5,
    y: 0.5,
    moveX: 0.5,
    moveY: 0.5,
    limit: 0.5,
    gap: 0.5,
    meet: (place: number): void => this.meet(place),
  };

  constructor(world: World, selector: Selector) {
    const { alive, rows } = entitiesOf(world);
    this.colliders = world.query(Collider, selector);
    const selected = membersOf(world, selector).active;
    this.layers = world.store(Collider).layer;
    this.slot = terrainOf(world);
    this.rigid = rigidSlot(world);
    const [shapes, readShapes] = bindShapes(world, 16);
    this.readShapes = readShapes;
    this.index = new BoxIndex(rows);
    const cast = (this.cast = new Cast(shapes));
    cast.isRay = cast.seeksOverlap = true;
    cast.from = cast.to = 1;
    cast.layer = -1;
    cast.accepts = this.isSelected = (id) => hasBit(selected, id) && hasBit(alive, id);
  }

  refresh(): void {
    const { index, layers, cast, slot } = this;
    this.readShapes(this.colliders);
    const { ids, count } = this.colliders;
    const { side } = this.rigid;
    index.clear();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (side?.shapes(id)) side.bound(id, index);
      else cast.shapes.bound(id, index);
      if (!hasBit(slot.owners, id)) index.add(id, layers[id], -1);
    }
    if (!index.build()) return;
    this.hasTree = false;
    this.effort = 0;
  }

  /** Refuses a cast that makes no sense. */
  check(): void {
    const { cast } = this;
    const sum = cast.x + cast.y + cast.moveX + cast.moveY + cast.halfX + cast.halfY + cast.radius;
    if (Number.isFinite(sum) && Math.min(cast.halfX, cast.halfY, cast.radius) >= 0) return;
    const got = Number.isFinite(sum) ? 'a negative size' : NaN;
    demand(false, 'query space', got, 'finite numbers, with x and y apart, and sizes from 0');
  }

  /** Fills `found` with all that the cast overlaps, and returns their number. */
  findAll(): number {
    const { cast, index } = this;
    const count = cast.search(index);
    if (count > this.found.length) this.found = grown(this.found, count);
    let length = 0;
    for (let i = 0; i < count; i++) {
      const id = index.found[i];
      cast.begin();
      if (this.isSelected(id)) this.offer(id);
      if (cast.hit !== 0) this.found[length++] = id;
    }
    sortStart(this.found, length);
    return length;
  }

  /** Leaves in the cast the first along its move or, if it has none, the deepest within it. */
  findFirst(ignored: number): void {
    const { cast, index } = this;
    this.ignored = ignored;
    cast.frame(index);
    cast.begin();
    const effort = index.effort();
    if (effort > WIDE && this.effort > index.count * TREE_COST) return this.findInTree();
    if (effort > WIDE) this.effort += effort;
    const count = index.search(cast.layer, cast.mask);
    for (let i = 0; i < count; i++) {
      const id = index.found[i];
      if (id !== ignored && this.isSelected(id)) this.offer(id);
    }
  }

  private offer(id: number): void {
    const { side } = this.rigid;
    if (side?.shapes(id)) side.offer(this.cast, id);
    else this.cast.offer(id, id);
  }

  private findInTree(): void {
    const { cast, index, seeker } = this;
    if (!this.hasTree) this.tree.build(index);
    this.hasTree = true;
    seeker.x = cast.x;
    seeker.y = cast.y;
    seeker.moveX = cast.moveX;
    seeker.moveY = cast.moveY;
    seeker.limit = cast.moveX === 0 && cast.moveY === 0 ? cast.radius : 1;
    this.metLength = 0;
    this.tree.seek(seeker);

    // Of two that are as good, the first in the index's own order wins.
    const { met } = this;
    let count = 0;
    for (let at = 0; at < this.metLength; at += 2) if (met[at + 1] <= seeker.limit) met[count++] = met[at];
    if (count < 2) return;
    index.sortAsFound(met, count);
    cast.begin();
    for (let i = 0; i < count; i++) this.offer(met[i] | 0);
  }

  private meet(place: number): void {
    const { cast, seeker } = this;
    const id = this.index.tags[place * 8 + 4];
    if (id === this.ignored || !(this.index.tags[place * 8 + 5] & cast.mask) || !this.isSelected(id)) return;
    if (this.metLength === this.met.length) this.met = grown(this.met, 0);
    this.met[this.metLength++] = place;
    this.met[this.metLength++] = seeker.gap;
    this.offer(id);
    if (cast.hit !== id) return;
    const isStill = cast.moveX === 0 && cast.moveY === 0;
    seeker.limit = isStill ? Math.max(cast.radius - cast.depth, 0) + SLOP : cast.time + 1e-9;
  }
}
