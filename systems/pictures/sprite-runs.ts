import { countBits, memoryOf, type SpriteRun } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Pose } from './pose.ts';
import { bindRecordPacker, RECORD_BYTES } from './record-packer.ts';
import { RunFrames } from './run-frames.ts';
import { RunMembers } from './run-members.ts';
import type { SpriteFrames } from './sprite-frames.ts';

/** A run is a draw call and an upload of its own, which fewer sprites would not repay. */
export const SMALLEST_RUN = 1024;
const MOST_RUNS = 4;
const BLOCK_RECORDS = 1024;

/** Draws crowds of sprites as runs, straight from the world's columns, which must lie in a WebAssembly memory. */
export class SpriteRuns {
  private readonly list;
  private readonly memory;
  private readonly members;
  private readonly frames;
  private readonly pack;
  private readonly effects;
  /** The sprites whose depth has yet to be tried. */
  private readonly untried;
  private readonly atDepth;

  constructor(world: World, pose: Pose, frames: SpriteFrames) {
    this.list = world.drawList;
    this.memory = memoryOf(world);
    this.members = new RunMembers(world, pose);
    this.frames = new RunFrames(world, frames);
    this.effects = pose.effects;
    this.untried = new Int32Array(this.members.words.length);
    this.atDepth = this.untried.slice();
    this.pack = bindRecordPacker(world, pose, this.members.words, this.frames);
  }

  /** Draws what it can of a set of sprites, and takes those out of the set. `drawSingles` draws one word of the set. */
  draw(sprites: Int32Array, wordCount: number, drawSingles: (word: number) => void): void {
    const { list, members, untried, atDepth } = this;
    const { words } = members;
    const { looks } = this.effects;
    for (let word = 0; word < wordCount; word++) untried[word] = sprites[word];
    for (let tries = 0, index = 0; tries < MOST_RUNS; tries++) {
      if (members.choose(untried, wordCount) < SMALLEST_RUN) return;
      for (let word = 0; word < wordCount; word++) atDepth[word] = words[word];
      const blend = looks?.narrowRun(words, wordCount) ?? 0;
      let count = 0;
      for (let word = 0; word < wordCount; word++) {
        untried[word] ^= atDepth[word];
        count += countBits(words[word]);
      }
      if (count < SMALLEST_RUN) continue;
      const run = (list.runs[index] ??= this.createRun());
      if (!this.frames.collect(run, words, wordCount)) return;
      looks?.flashRun(run, this.frames, words, wordCount);
      run.count = this.pack(run.records, wordCount);
      // Those at this depth that were left out, and have lower ids, lie under the run.
      for (let word = 0; words[word] === 0; word++) {
        if (atDepth[word] === 0) continue;
        const others = sprites[word] ^ atDepth[word];
        sprites[word] = atDepth[word];
        drawSingles(word);
        sprites[word] = others;
      }
      for (let word = 0; word < wordCount; word++) sprites[word] ^= words[word];
      if (run.count === 0) continue;
      const item = list.run(index++);
      list.layer[item] = members.layer;
      list.order[item] = members.order;
      list.blend[item] = blend;
    }
  }

  private createRun(): SpriteRun {
    // The packer may write one record past the last.
    const blocks = Math.ceil((this.frames.places.length + 1) / BLOCK_RECORDS);
    const records = this.memory.allocate(Int32Array, blocks * BLOCK_RECORDS * (RECORD_BYTES / 4));
    return { count: 0, records, frames: [], frameCount: 0, flashes: undefined };
  }
}
