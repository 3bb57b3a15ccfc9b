import { demand } from '../checks/definitions.ts';
import { AbleError, show } from '../checks/errors.ts';

/** A seeded source of random numbers (sfc32). Its state is part of the world's, so rollback and replay repeat it. */
export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  /** From `min` up to, but not including, `max`. */
  range(min: number, max: number): number;
  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number;
  /** True with the given probability, from 0 to 1. */
  chance(probability: number): boolean;
  /** One of the items, which must not be empty. */
  pick<T>(items: readonly T[]): T;
}

export class SeededRandom implements Random {
  readonly state = new Int32Array(4);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, Math.floor(seed / 0x1_0000_0000), 1]);
    // Neighbouring seeds start alike, and need some rounds to drift apart.
    for (let i = 0; i < 16; i++) this.advance();
  }

  next(): number {
    return this.advance() / 0x4000_0000;
  }

  range(min: number, max: number): number {
    if (!(min <= max)) refuseBounds(min, max);
    return min + (max - min) * this.next();
  }

  int(min: number, max: number): number {
    if (!(min <= max) || !Number.isInteger(min) || !Number.isInteger(max)) refuseBounds(min, max);
    return min + Math.floor((max - min + 1) * this.next());
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    demand(items.length > 0, 'pick an item', items, 'at least one item');
    return items[this.int(0, items.length - 1)];
  }

  /** Returns 30 bits: V8 would box more, were the call not inlined. */
  private advance(): number {
    const { state } = this;
    const b = state[1];
    const c = state[2];
    const sum = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + sum;
    return sum >>> 2;
  }
}

function refuseBounds(min: number, max: number): never {
  const message = `Cannot draw a random number from ${show(min)} to ${show(max)}. Pass the lower bound first, and whole numbers to int.`;
  throw new AbleError('BAD_ARGUMENT', message);
}
