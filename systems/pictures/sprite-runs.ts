import { RUN } from '../../src/draw/items.ts';
import { BLOCK_RECORDS, RECORD_WORDS, type SpriteRun } from '../../src/draw/sprite-run.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { World } from '../../src/ecs/world.ts';
import type { Pose } from './pose.ts';
import { bindRecordPacker } from './record-packer.ts';
import { RunFrames } from './run-frames.ts';
import { RunMembers } from './run-members.ts';
import type { SpriteFrames } from './sprite-frames.ts';

/** A run is a draw call and an upload of its own, which fewer sprites would not repay. */
export const SMALLEST_RUN = 1024;
const MOST_RUNS = 4;

/** Draws crowds of sprites as runs, straight from the world's columns, which must lie in a WebAssembly memory. */
export class SpriteRuns {
  private readonly list;
  private readonly arena;
  private readonly members;
  private readonly frames;
  private readonly pack;

  constructor(world: World, pose: Pose, frames: SpriteFrames) {
    this.list = world.drawList;
    this.arena = partsOf(world).arena;
    this.members = new RunMembers(world, pose);
    this.frames = new RunFrames(world, frames);
    this.pack = bindRecordPacker(world, pose, this.members.words, this.frames);
  }

  /** Draws what it can of a set of sprites, and takes those out of the set. */
  draw(sprites: Int32Array, wordCount: number): void {
    const { list, members } = this;
    for (let index = 0; index < MOST_RUNS; index++) {
      if (members.choose(sprites, wordCount) < SMALLEST_RUN) return;
      const run = (list.runs[index] ??= this.createRun());
      if (!this.frames.collect(run, members.words, wordCount)) return;
      run.count = this.pack(run.records, wordCount);
      for (let word = 0; word < wordCount; word++) sprites[word] ^= members.words[word];
      if (run.count === 0) continue;
      const item = list.sprite(run.frames[0]);
      list.kind[item] = RUN;
      list.source[item] = index;
      list.layer[item] = members.layer;
      list.order[item] = members.order;
    }
  }

  private createRun(): SpriteRun {
    // The packer may write one record past the last.
    const blocks = Math.ceil((this.frames.places.length + 1) / BLOCK_RECORDS);
    const records = this.arena.allocate(Int32Array, blocks * BLOCK_RECORDS * RECORD_WORDS);
    return { count: 0, records, frames: [], frameCount: 0 };
  }
}
