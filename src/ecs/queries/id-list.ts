import type { Arena } from '../memory/arena.ts';
import { lowestBit } from '../memory/bits.ts';
import type { Matches } from './matches.ts';

/** Patching one id in or out costs about as much as writing this many afresh. */
const PATCH_COST = 48;

/** The matches as an ascending list. A few changes are patched in with block moves; many rebuild it. */
export class IdList {
  readonly ids: Int32Array;
  count = 0;
  /** The matches as the list has them. */
  private readonly listed: Int32Array;
  private readonly matches: Matches;

  constructor(matches: Matches, arena: Arena) {
    this.matches = matches;
    this.ids = arena.allocate(Int32Array, matches.words.length * 32);
    this.listed = new Int32Array(matches.words.length);
  }

  catchUp(): void {
    const { matches, listed } = this;
    const { changedWords, words } = matches;
    const blocks = (matches.wordCount + 31) >> 5;
    if (matches.flips * PATCH_COST < this.count + blocks * 4) {
      this.dropLeavers(blocks);
      this.insertJoiners(blocks);
    } else {
      this.rebuild(blocks);
    }
    for (let block = 0; block < blocks; block++) {
      for (let changed = changedWords[block]; changed !== 0; changed &= changed - 1) {
        const index = (block << 5) | lowestBit(changed);
        listed[index] = words[index];
      }
      changedWords[block] = 0;
    }
    this.count = matches.count;
    matches.flips = 0;
  }

  private rebuild(blocks: number): void {
    const { ids } = this;
    const { words, blockCounts, changedWords } = this.matches;
    let count = 0;
    let block = 0;
    while (block < blocks && changedWords[block] === 0) count += blockCounts[block++];
    for (; block < blocks; block++) {
      if (blockCounts[block] === 0) continue;
      for (let index = block << 5, end = index + 32; index < end; index++) {
        const first = index << 5;
        let word = words[index];
        if (word === -1) for (let bit = 0; bit < 32; bit++) ids[count++] = first + bit;
        else for (; word !== 0; word &= word - 1) ids[count++] = first + lowestBit(word);
      }
    }
  }

  /** Left to right, closing each gap. */
  private dropLeavers(blocks: number): void {
    const { ids, listed, count } = this;
    const { words, changedWords } = this.matches;
    let from = 0;
    let dropped = 0;
    for (let block = 0; block < blocks; block++) {
      for (let changed = changedWords[block]; changed !== 0; changed &= changed - 1) {
        const index = (block << 5) | lowestBit(changed);
        for (let gone = listed[index] & ~words[index]; gone !== 0; gone &= gone - 1) {
          const at = this.search((index << 5) | lowestBit(gone), from, count);
          if (dropped > 0) ids.copyWithin(from - dropped, from, at);
          dropped++;
          from = at + 1;
        }
      }
    }
    if (dropped > 0) ids.copyWithin(from - dropped, from, count);
    this.count -= dropped;
  }

  /** Right to left, opening each gap. */
  private insertJoiners(blocks: number): void {
    const { ids, listed } = this;
    const { words, changedWords } = this.matches;
    let end = this.count;
    let waiting = this.matches.count - end;
    for (let block = blocks - 1; waiting > 0; block--) {
      for (let changed = changedWords[block]; changed !== 0; changed ^= 1 << highestBit(changed)) {
        const index = (block << 5) | highestBit(changed);
        for (let come = words[index] & ~listed[index]; come !== 0; come ^= 1 << highestBit(come)) {
          const id = (index << 5) | highestBit(come);
          const at = this.search(id, 0, end);
          ids.copyWithin(at + waiting, at, end);
          ids[at + --waiting] = id;
          end = at;
        }
      }
    }
  }

  /** The first place from `low` up to `high` whose id is not below this one. */
  private search(id: number, low: number, high: number): number {
    const { ids } = this;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ids[middle] < id) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}
