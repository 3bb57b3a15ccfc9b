import { AbleError, show } from '../../checks/errors.ts';
import { DEFAULT_CAPACITY } from '../../checks/limits.ts';
import { clearBit, hasBit, lowestId } from '../memory/bits.ts';
import { ChangeClock, IdSet } from '../memory/id-set.ts';
import type { Compiler } from '../views/compiler.ts';
import { FreeIds } from './free-ids.ts';
import type { Mirror } from './mirror.ts';

/** A handle is `generation * ID_SPAN + id`. Generations start at 1, so no id equals a handle. */
export const ID_SPAN = 0x80_0000;
/** An id that reaches this generation is retired, so that a handle never comes round again. */
export const LAST_GENERATION = 0x3fff_ffff;

/** Those of a world of the default capacity. */
const PLAIN_ROWS = (DEFAULT_CAPACITY | 31) + 1;

/** The views that `world.ref` has given of one component. They check nothing, so they must be told. */
export interface Tenancies {
  of(id: number, isKept: boolean): object;
  /** The entity is gone, or has lost the component. */
  close(id: number): void;
  /** That may hold for any. */
  review(): void;
}

/** Which ids are alive, which are free, and the handles that name them. Ids run from 1 to `capacity`. */
export class Entities {
  readonly capacity: number;
  /** The length of a column: `capacity + 1`, padded to whole words. */
  readonly rows: number;
  readonly alive: Int32Array;
  /** Not disabled, and alive or dormant. */
  readonly enabled: IdSet;
  /**
   * Dead ids that keep their bits in `enabled` and in the stores: pooled ones, so that their next spawn need not set them,
   * and others until the step ends. Whoever reads those sets must leave these out. It is a cache, not state.
   */
  readonly dormant: IdSet;
  /** The pooled ids, alive or dormant, whose bits are just those of their prefab. */
  readonly pristine: Int32Array;
  readonly generations: Int32Array;
  readonly ordinary: FreeIds;
  /** Where a freed id returns to. Entry 0 holds the ordinary ids, and each pool adds one. */
  readonly homes: FreeIds[];
  readonly homeOf: Uint16Array;
  /** The value of `epoch` when each id was last spawned: tells an iterator that the id now names another entity. */
  readonly bornAt: Float64Array;
  epoch = 0;
  /** The iterators under way. Without any, `bornAt` need not be kept up. */
  cursors = 0;
  /** The `kept` set of every change reader. */
  readonly kept: Int32Array[] = [];
  readonly tenancies: Omit<Tenancies, 'of'>[] = [];
  /** Columns that are plain arrays cost memory for each row, so in a large world they grow with the ids issued. */
  readonly plainColumns = new Set<{
    readonly data: { length: number; [row: number]: unknown };
    readonly codec: { default: unknown };
  }>();
  plainRows: number;
  count = 0;
  /** The highest id ever issued, and the words of a set up to it: no later one can hold anything. */
  highest = 0;
  wordCount = 1;
  /** Made when `world.bitecs` is first read. */
  mirror: Mirror | null = null;
  readonly clock = new ChangeClock();
  readonly compile: Compiler;
  /** Set by the stores, for the fields that refer to them. */
  membersOf!: (component: object) => Int32Array;
  /** Set by the structure: takes the bits off dormant ids that are about to be free. */
  sweep!: (id: number, word: number) => void;
  /** The ids freed in the current step, and the words that hold any. */
  readonly resting: Int32Array;
  private readonly restingWords: Int32Array;
  private restingWordCount = 0;
  /** Tells one step from the next. */
  steps = 0;
  private holding = false;

  constructor(capacity: number, compile: Compiler) {
    this.compile = compile;
    const words = (capacity >> 5) + 1;
    this.capacity = capacity;
    this.rows = words * 32;
    this.plainRows = Math.min(this.rows, PLAIN_ROWS);
    this.alive = new Int32Array(words);
    this.resting = new Int32Array(words);
    this.restingWords = new Int32Array(words);
    this.enabled = new IdSet(words, this.clock);
    this.generations = new Int32Array(this.rows);
    this.homeOf = new Uint16Array(this.rows);
    this.bornAt = new Float64Array(this.rows);
    this.dormant = new IdSet(words, this.clock);
    this.pristine = new Int32Array(words);
    this.ordinary = new FreeIds(words);
    this.freeFrom(0, words);
    this.homes = [this.ordinary];
  }

  /** Makes all ids of these words ordinary and free. */
  freeFrom(start: number, end: number): void {
    const { words } = this.ordinary;
    words.fill(-1, start, end);
    words[words.length - 1] &= -1 >>> (31 - (this.capacity & 31));
    clearBit(words, 0);
  }

  /** Removes the lowest id from some free ones, passing over the retired. 0 when there is none. */
  take(home: FreeIds): number {
    // A pool holds no id that was never issued.
    const end = home === this.ordinary ? this.alive.length : this.wordCount;
    let id = home.take(end);
    while (this.generations[id] === LAST_GENERATION) id = home.take(end);
    return id;
  }

  takeOrdinary(): number {
    const id = this.take(this.ordinary);
    if (id > this.highest) this.reach(id);
    return id;
  }

  /** Counts every id up to this one as issued. */
  reach(id: number): void {
    this.highest = Math.max(this.highest, id);
    this.wordCount = (this.highest >> 5) + 1;
    if (id >= this.plainRows) this.growPlain(id);
    this.mirror?.issue(id);
  }

  private growPlain(id: number): void {
    this.plainRows = Math.min(this.rows, (id | 4095) + 1);
    for (const { data, codec } of this.plainColumns) {
      for (let row = data.length; row < this.plainRows; row++) data[row] = codec.default;
    }
  }

  /** The caller then adds it to `enabled`, or takes it out of `dormant`. */
  begin(id: number): void {
    this.alive[id >> 5] |= 1 << id;
    this.generations[id]++;
    if (this.cursors > 0) this.bornAt[id] = this.epoch;
    this.count++;
  }

  end(id: number, word = 1 << id, count = 1): void {
    const index = id >> 5;
    this.alive[index] &= ~word;
    this.count -= count;
    if (this.kept.length + this.tenancies.length > 0) this.tellEnd(id, word);
    if (!this.holding) return this.free(id, word);
    const known = this.resting[index];
    if (known === 0) this.restingWords[this.restingWordCount++] = index;
    this.resting[index] = known | word;
  }

  /** Like `end`, for an id in a word of which another has ended in this step. It is dormant until the step is over. */
  endDormant(id: number): void {
    const word = 1 << id;
    this.alive[id >> 5] ^= word;
    this.resting[id >> 5] |= word;
    this.dormant.add(id, word);
    this.count--;
    if (this.kept.length + this.tenancies.length > 0) this.tellEnd(id, word);
  }

  private tellEnd(id: number, word: number): void {
    const { kept, tenancies } = this;
    for (let i = 0; i < kept.length; i++) clearBit(kept[i], id, word);
    for (let i = 0; i < tenancies.length; i++) {
      for (let rest = word; rest !== 0; rest &= rest - 1) tenancies[i].close(lowestId(id, rest));
    }
  }

  private free(id: number, word: number): void {
    const { homes, homeOf } = this;
    if (homes.length === 1) return homes[0].put(id, word);
    for (; word !== 0; word &= word - 1) homes[homeOf[lowestId(id, word)]].put(id, word & -word);
  }

  /** Keeps freed ids from reuse until `release`. */
  hold(): void {
    this.holding = true;
    this.steps = (this.steps + 1) & 0xffff;
  }

  release(): void {
    while (this.restingWordCount > 0) {
      const index = this.restingWords[--this.restingWordCount];
      this.sweep(index << 5, this.resting[index]);
      this.free(index << 5, this.resting[index]);
      this.resting[index] = 0;
    }
    this.holding = false;
  }

  lives(id: number, generation: number): boolean {
    return this.generations[id] === generation && hasBit(this.alive, id);
  }

  handle(id: number): number {
    return this.generations[id] * ID_SPAN + id;
  }

  /** The id of a live entity, given its id or handle. Otherwise 0. */
  find(ref: unknown): number {
    if (typeof ref !== 'number') return 0;
    // `ID_SPAN` and `hasBit` are written out, as V8 would load and check both at every call.
    const id = ref & 0x7f_ffff;
    if (id > this.capacity || (this.alive[id >> 5] & (1 << id)) === 0) return 0;
    return ref === id || ref === this.handle(id) ? id : 0;
  }

  /** Like `find`, but refuses what is not alive. */
  require(ref: unknown, operation: string): number {
    const id = this.find(ref);
    if (id === 0) throw notAlive(ref, operation);
    return id;
  }

  full(): AbleError {
    const held = this.capacity - this.count;
    const note = held > 0 ? ` (${held} of them reserved by pools or freed in this step)` : '';
    return new AbleError(
      'CAPACITY_FULL',
      `Cannot spawn: all ids of a capacity of ${this.capacity} are taken${note}. Despawn something, or raise capacity in createWorld.`,
    );
  }
}

function notAlive(ref: unknown, operation: string): AbleError {
  if (typeof ref !== 'number' || !Number.isSafeInteger(ref) || ref < 0) {
    return new AbleError('BAD_ARGUMENT', `Cannot ${operation} ${show(ref)}: it is no entity. Pass an Entity or an Id.`);
  }
  return new AbleError(
    'DEAD_ENTITY',
    `Cannot ${operation} entity ${ref % ID_SPAN}: it is not alive. Check world.isAlive(entity) first.`,
  );
}
