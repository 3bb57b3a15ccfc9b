export const JOURNAL_LENGTH = 512;

/** Counts the changes to any set of ids, so that a loop can tell at a glance that nothing has happened. */
export class ChangeClock {
  changes = 0;

  tick(): void {
    this.changes = (this.changes + 1) & 0x3fff_ffff;
  }
}

/** A set of ids that notes which of its words change, so that a query recomputes only those. */
export class IdSet {
  readonly words: Int32Array;
  /** A ring: change number n touched the word `journal[n % JOURNAL_LENGTH]`. */
  readonly journal = new Int32Array(JOURNAL_LENGTH);
  private changes = 0;
  /** The newest entry, while no reader has seen it: further changes to that word need no entry of their own. */
  private unread = -1;
  private readonly clock: ChangeClock;

  constructor(wordCount: number, clock: ChangeClock) {
    this.clock = clock;
    this.words = new Int32Array(wordCount);
  }

  add(id: number, word = 1 << id): void {
    const index = id >> 5;
    this.words[index] |= word;
    if (index !== this.unread) this.note(index);
  }

  delete(id: number, word = 1 << id): void {
    const index = id >> 5;
    this.words[index] &= ~word;
    if (index !== this.unread) this.note(index);
  }

  setWord(index: number, word: number): void {
    if (this.words[index] === word) return;
    this.words[index] = word;
    this.note(index);
  }

  /** The number of journal entries so far. Any later change makes it larger. */
  revision(): number {
    this.unread = -1;
    return this.changes;
  }

  private note(index: number): void {
    this.unread = index;
    this.clock.tick();
    this.journal[this.changes++ & (JOURNAL_LENGTH - 1)] = index;
  }
}
