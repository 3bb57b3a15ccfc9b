import type { Numeral } from '../../components/text.ts';
import type { Columns } from '../../src/index.ts';

const ZERO = 48;
const POWERS = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Code points, gathered without making a string. */
export class Characters {
  codes = new Int32Array(64);
  count = 0;

  /** Adds the first `end` UTF-16 units of a text. */
  addText(text: string, end: number): void {
    for (let i = 0; i < end; i++) {
      const code = text.codePointAt(i)!;
      if (code > 0xffff) i++;
      this.add(code);
    }
  }

  addNumeral({ value, decimals, digits, separator, suffix }: Columns<typeof Numeral.fields>, id: number): void {
    const places = Math.min(decimals[id], POWERS.length - 1);
    let rest = Math.round(Math.abs(value[id]) * POWERS[places]);
    if (value[id] < 0 && rest > 0) this.add(45);
    const first = this.count;
    if (!(rest < Infinity)) this.add(63);
    for (let place = -places; rest < Infinity && (rest > 0 || place < digits[id]); place++) {
      if (place === 0 && places > 0) this.add(46);
      if (place > 0 && place % 3 === 0) {
        const from = this.count;
        this.addText(separator[id], separator[id].length);
        this.reverseFrom(from);
      }
      const tens = Math.floor(rest / 10);
      this.add(ZERO + (rest > Number.MAX_SAFE_INTEGER ? 0 : (rest - tens * 10) | 0));
      rest = tens;
    }
    this.reverseFrom(first);
    this.addText(suffix[id], suffix[id].length);
  }

  toString(): string {
    return Array.from(this.codes.subarray(0, this.count), (code) => String.fromCodePoint(code)).join('');
  }

  private add(code: number): void {
    if (this.count === this.codes.length) {
      const grown = new Int32Array(this.count * 2);
      grown.set(this.codes);
      this.codes = grown;
    }
    this.codes[this.count++] = code;
  }

  private reverseFrom(first: number): void {
    const { codes } = this;
    for (let last = this.count - 1; first < last; first++, last--) {
      const code = codes[first];
      codes[first] = codes[last];
      codes[last] = code;
    }
  }
}
