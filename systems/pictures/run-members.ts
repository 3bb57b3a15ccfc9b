import { Hud, Layer } from '../../components/pictures.ts';
import { LocalTransform } from '../../components/transforms.ts';
import { countBits, hasBit, lowestBit, membersOf, memoryOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Pose } from './pose.ts';

/** Finds sprites of the world that share a layer and an order. Nothing is drawn between those, so they can be one item. */
export class RunMembers {
  /** One bit for each id. */
  readonly words: Int32Array;
  /** What the members have in common. */
  layer = 0;
  order = 0;
  private readonly depth;
  private readonly layered;
  private readonly pinned;
  private readonly attached;
  private readonly pose;

  constructor(world: World, pose: Pose) {
    this.depth = world.store(Layer);
    this.layered = membersOf(world, Layer).active;
    this.pinned = membersOf(world, Hud).active;
    this.attached = membersOf(world, LocalTransform).active;
    this.pose = pose;
    this.words = memoryOf(world).allocate(Int32Array, this.layered.length);
  }

  /** Takes those of the sprites that are at the commonest depth, and gives their number. */
  choose(sprites: Int32Array, wordCount: number): number {
    if (!this.vote(sprites, wordCount)) return 0;
    const { words, layered, pinned, attached } = this;
    const isDefault = this.layer === 0 && this.order === 0;
    let count = 0;
    for (let word = 0; word < wordCount; word++) {
      let members = sprites[word] & ~pinned[word];
      if (!isDefault) members &= layered[word];
      for (let bits = members & (layered[word] | attached[word]); bits !== 0; bits &= bits - 1) {
        const id = (word << 5) | lowestBit(bits);
        if (!this.isAtDepth(id) || (attached[word] & (1 << id) && this.pose.hudOf(id) !== 0)) members ^= 1 << id;
      }
      words[word] = members;
      count += countBits(members);
    }
    return count;
  }

  /** Boyer and Moore's majority vote, among the first sprite of each word. False if all of those are sorted by y. */
  private vote(sprites: Int32Array, wordCount: number): boolean {
    const { index, order, ySort } = this.depth;
    let lead = 0;
    let hasVotes = false;
    for (let word = 0; word < wordCount; word++) {
      if (sprites[word] === 0) continue;
      const id = (word << 5) | lowestBit(sprites[word]);
      const isLayered = hasBit(this.layered, id);
      if (isLayered && ySort[id] !== 0) continue;
      if (lead === 0) {
        this.layer = isLayered ? index[id] : 0;
        this.order = isLayered ? order[id] : 0;
      }
      lead += lead === 0 || this.isAtDepth(id) ? 1 : -1;
      hasVotes = true;
    }
    return hasVotes;
  }

  private isAtDepth(id: number): boolean {
    if (!hasBit(this.layered, id)) return this.layer === 0 && this.order === 0;
    const { index, order, ySort } = this.depth;
    return index[id] === this.layer && order[id] === this.order && ySort[id] === 0;
  }
}
