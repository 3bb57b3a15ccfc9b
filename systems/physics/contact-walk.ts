import { Contacts } from '../../components/physics.ts';
import { hasBit, membersOf, proven, type RawTargets, rowsOf, stepState, type StepState } from '../../src/extend.ts';
import type { Selector, World } from '../../src/index.ts';
import type { Contact } from './contacts.ts';
import { grown } from './grown.ts';
import { sortStart } from './sort-start.ts';
import { Walk } from './walk.ts';

/** A key is `moment × KEY_SPAN + row × 2 + swapped`, so that sorting keys sorts by time and then by ids. */
const KEY_SPAN = 0x200_0000;

const contactsIn = (world: World) => rowsOf(world, Contacts);

/** One loop's way through the contacts of two sides. */
export class ContactWalk extends Walk<Contact> {
  /** The one that `advance` came to. */
  readonly contact = { a: proven<never>(0), b: proven<never>(0), isNew: false, time: 0.5, normalX: 0.5, normalY: 0.5 };
  private keys = new Float64Array(64);
  private count = 0;
  private place = 0;
  private readonly step: StepState;
  private readonly firsts: Int32Array;
  private readonly seconds: Int32Array;
  private readonly table: ReturnType<typeof contactsIn>;
  private readonly low: RawTargets;
  private readonly high: RawTargets;

  constructor(world: World, first: Selector, second: Selector) {
    super();
    this.step = stepState(world);
    this.firsts = membersOf(world, first).active;
    this.seconds = membersOf(world, second).active;
    this.table = contactsIn(world);
    this.low = this.table.targetsOf('low');
    this.high = this.table.targetsOf('high');
  }

  /** With a `leastNew` of 1 it passes over those that have lasted. */
  begin(leastNew: number): this {
    const { firsts, seconds, low, high, table } = this;
    const { isNew, time } = table.columns;
    // A pause keeps the last contacts for when it ends. Until then they must not be reported again and again.
    const rows = this.step.paused ? 0 : table.count;
    let count = 0;
    let sorted = 0;
    for (let row = 0; row < rows; row++) {
      if (isNew[row] < leastNew) continue;
      const a = low.targets[row];
      const b = high.targets[row];
      const isStraight = hasBit(firsts, a) && hasBit(seconds, b);
      if (!isStraight && !(hasBit(firsts, b) && hasBit(seconds, a))) continue;
      if (count === this.keys.length) this.keys = grown(this.keys, count);
      const key = Math.floor(time[row] * KEY_SPAN) * KEY_SPAN + row * 2 + (isStraight ? 0 : 1);
      // Most touch from the start of the step, and those come in order.
      const place = key < KEY_SPAN ? sorted++ : count;
      this.keys[count++] = this.keys[place];
      this.keys[place] = key;
    }
    sortStart(this.keys, count, sorted);
    this.count = count;
    this.place = 0;
    return this;
  }

  get value(): Contact | undefined {
    const { a, b, isNew, time, normalX, normalY } = this.contact;
    return this.done ? undefined : { a, b, isNew, time, normalX, normalY };
  }

  /** It passes over those whose sides no longer both match. */
  advance(): boolean {
    const { contact, low, high } = this;
    const { isNew, time, normalX, normalY } = this.table.columns;
    while (this.place < this.count) {
      const key = this.keys[this.place++] & (KEY_SPAN - 1);
      const row = key >> 1;
      const sign = key & 1 ? -1 : 1;
      contact.a = proven((key & 1 ? high : low).target(row));
      contact.b = proven((key & 1 ? low : high).target(row));
      contact.isNew = isNew[row] !== 0;
      contact.time = time[row];
      contact.normalX = normalX[row] * sign + 0;
      contact.normalY = normalY[row] * sign + 0;
      if (hasBit(this.firsts, contact.a) && hasBit(this.seconds, contact.b)) return true;
    }
    return false;
  }
}
