import { Contacts } from '../../components/physics.ts';
import { hasBit, membersOf, proven, rowsOf, stepState, type StepState } from '../../src/extend.ts';
import type { Selector, World } from '../../src/index.ts';
import type { Contact } from './contacts.ts';
import { grown } from './grown.ts';
import { type PairRows, rigidSlot, type RigidSlot } from './rigid-slot.ts';
import { sortStart } from './sort-start.ts';
import { Walk } from './walk.ts';

/** A key is `moment × KEY_SPAN + row × 2 + swapped`, so that sorting keys sorts by time and then by ids. */
const KEY_SPAN = 0x200_0000;

/** The pairs that collisions found. */
export function plainRows(world: World) {
  const table = rowsOf(world, Contacts);
  return { table, low: table.targetsOf('low'), high: table.targetsOf('high'), isNew: table.columns.isNew };
}

/** One loop's way through the contacts of two sides. */
export class ContactWalk extends Walk<Contact> {
  private readonly touch = {
    a: proven<never>(0),
    b: proven<never>(0),
    isNew: false,
    time: 0.5,
    normalX: 0.5,
    normalY: 0.5,
  };
  private readonly hit = {
    a: proven<never>(0),
    b: proven<never>(0),
    isNew: false,
    time: 0,
    normalX: 0.5,
    normalY: 0.5,
    impulse: 0.5,
    x: 0.5,
    y: 0.5,
  };
  /** The one that `advance` came to. */
  contact: Contact = this.touch;
  private keys = new Float64Array(64);
  private count = 0;
  private sorted = 0;
  private place = 0;
  private readonly step: StepState;
  private readonly firsts: Int32Array;
  private readonly seconds: Int32Array;
  private readonly plain: ReturnType<typeof plainRows>;
  private readonly rigid: RigidSlot;

  constructor(world: World, first: Selector, second: Selector) {
    super();
    this.step = stepState(world);
    this.firsts = membersOf(world, first).active;
    this.seconds = membersOf(world, second).active;
    this.plain = plainRows(world);
    this.rigid = rigidSlot(world);
  }

  /** With a `leastNew` of 1 it passes over those that have lasted. */
  begin(leastNew: number): this {
    const { side } = this.rigid;
    this.count = this.sorted = this.place = 0;
    // A pause keeps the last contacts for when it ends. Until then they must not be reported again and again.
    if (this.step.paused) return this;
    this.gather(this.plain, leastNew);
    if (side !== null) this.gather(side, leastNew);
    sortStart(this.keys, this.count, this.sorted);
    return this;
  }

  get value(): Contact | undefined {
    const { a, b, isNew, time, normalX, normalY } = this.contact;
    if (this.contact !== this.touch) return this.done ? undefined : { ...this.contact };
    return this.done ? undefined : { a, b, isNew, time, normalX, normalY };
  }

  /** It passes over those whose sides no longer both match. */
  advance(): boolean {
    const { plain, touch, hit } = this;
    const { time, normalX, normalY } = plain.table.columns;
    while (this.place < this.count) {
      const key = this.keys[this.place++] & (KEY_SPAN - 1);
      const side = key >> 1 < plain.table.count ? null : this.rigid.side;
      const row = (key >> 1) - (side === null ? 0 : plain.table.count);
      const { low, high, isNew } = side ?? plain;
      const a = (key & 1 ? high : low).target(row);
      const b = (key & 1 ? low : high).target(row);
      if (!hasBit(this.firsts, a) || !hasBit(this.seconds, b)) continue;
      const contact = (this.contact = side === null ? touch : hit);
      const sign = key & 1 ? -1 : 1;
      contact.a = proven(a);
      contact.b = proven(b);
      contact.isNew = isNew[row] !== 0;
      if (side === null) {
        touch.time = time[row];
        touch.normalX = normalX[row] * sign + 0;
        touch.normalY = normalY[row] * sign + 0;
      } else {
        const blow = side.blowOf(row);
        hit.normalX = blow.normalX * sign + 0;
        hit.normalY = blow.normalY * sign + 0;
        hit.impulse = blow.impulse;
        hit.x = blow.x;
        hit.y = blow.y;
      }
      return true;
    }
    return false;
  }

  /** The rows of rigid bodies are numbered after all the others, and count as touching from the start. */
  private gather(rows: PairRows, leastNew: number): void {
    const { firsts, seconds, plain } = this;
    const { low, high, isNew } = rows;
    const { time } = plain.table.columns;
    const isPlain = rows === plain;
    const rival = isPlain ? this.rigid.side : null;
    const offset = isPlain ? 0 : plain.table.count;
    let { count, sorted } = this;
    for (let row = 0, end = rows.table.count; row < end; row++) {
      if (isNew[row] < leastNew) continue;
      const a = low.targets[row];
      const b = high.targets[row];
      const isStraight = hasBit(firsts, a) && hasBit(seconds, b);
      if ((!isStraight && !(hasBit(firsts, b) && hasBit(seconds, a))) || rival?.takes(a, b)) continue;
      if (count === this.keys.length) this.keys = grown(this.keys, count);
      const key =
        (isPlain ? Math.floor(time[row] * KEY_SPAN) * KEY_SPAN : 0) + (offset + row) * 2 + (isStraight ? 0 : 1);
      // Most touch from the start of the step, and those come in order.
      const place = key < KEY_SPAN ? sorted++ : count;
      this.keys[count++] = this.keys[place];
      this.keys[place] = key;
    }
    this.count = count;
    this.sorted = sorted;
  }
}
