import { AbleError, show } from '../errors.ts';
import { clearBit, hasBit, setBit } from '../memory/bits.ts';
import { IdSet } from '../memory/id-set.ts';
import { FreeIds } from './free-ids.ts';

/** A handle is `generation * ID_SPAN + id`. Generations start at 1, so no id equals a handle. */
const ID_SPAN = 0x80_0000;
/** An id that reaches this generation is retired, so that a handle never comes round again. */
export const LAST_GENERATION = 0x3fff_ffff;

/** Which ids are alive, which are free, and the handles that name them. Ids run from 1 to `capacity`. */
export class Entities {
  readonly capacity: number;
  /** The length of a column: `capacity + 1`, padded to whole words. */
  readonly rows: number;
  readonly alive: Int32Array;
  /** Alive and not disabled. */
  readonly enabled: IdSet;
  readonly generations: Int32Array;
  /** Where a freed id returns to. Entry 0 holds the ordinary ids, and each pool adds one. */
  readonly homes: FreeIds[];
  readonly homeOf: Uint16Array;
  /** The value of `epoch` when each id was last spawned: tells an iterator that the id now names another entity. */
  readonly bornAt: Float64Array;
  epoch = 0;
  count = 0;
  /** The words of a set that can hold anything: those up to the highest id ever issued. */
  wordCount = 1;
  /** Ids freed in the current step. */
  private readonly resting: Int32Array;
  private restingCount = 0;
  private holding = false;

  constructor(capacity: number) {
    const words = (capacity >> 5) + 1;
    this.capacity = capacity;
    this.rows = words * 32;
    this.alive = new Int32Array(words);
    this.enabled = new IdSet(words);
    this.generations = new Int32Array(this.rows);
    this.homeOf = new Uint16Array(this.rows);
    this.bornAt = new Float64Array(this.rows);
    this.resting = new Int32Array(capacity);
    const ordinary = new FreeIds(words);
    ordinary.words.fill(-1);
    ordinary.words[words - 1] = -1 >>> (31 - (capacity & 31));
    clearBit(ordinary.words, 0);
    this.homes = [ordinary];
  }

  /** Removes the lowest ordinary id from the free ones. 0 when there is none. */
  takeOrdinary(): number {
    const id = this.homes[0].take();
    if (id >> 5 >= this.wordCount) this.wordCount = (id >> 5) + 1;
    return id;
  }

  begin(id: number): void {
    setBit(this.alive, id);
    this.enabled.add(id);
    this.generations[id]++;
    this.bornAt[id] = this.epoch;
    this.count++;
  }

  end(id: number): void {
    clearBit(this.alive, id);
    this.enabled.delete(id);
    this.count--;
    if (this.generations[id] === LAST_GENERATION) return;
    if (this.holding) this.resting[this.restingCount++] = id;
    else this.homes[this.homeOf[id]].put(id);
  }

  /** Keeps freed ids from reuse until `release`. */
  hold(): void {
    this.holding = true;
  }

  release(): void {
    const { resting, restingCount, homes, homeOf } = this;
    for (let i = 0; i < restingCount; i++) homes[homeOf[resting[i]]].put(resting[i]);
    this.restingCount = 0;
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
    const id = ref & (ID_SPAN - 1);
    return id <= this.capacity && hasBit(this.alive, id) && (ref === id || ref === this.handle(id)) ? id : 0;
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

export function notAlive(ref: unknown, operation: string): AbleError {
  if (typeof ref !== 'number' || !Number.isSafeInteger(ref) || ref < 0) {
    return new AbleError('BAD_ARGUMENT', `Cannot ${operation} ${show(ref)}: it is no entity. Pass an Entity or an Id.`);
  }
  return new AbleError(
    'DEAD_ENTITY',
    `Cannot ${operation} entity ${ref % ID_SPAN}: it is not alive. Check world.isAlive(entity) first.`,
  );
}
