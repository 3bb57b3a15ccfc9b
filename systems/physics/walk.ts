/**
 * The same function, behind a call site that all such functions share. V8 then inlines none of them, and has room left
 * in a loop to inline `value`.
 */
export function apart<T, A = void, B = void, C = void>(work: (a: A, b: B, c: C) => T): (a: A, b: B, c: C) => T {
  // V8 would see through a plain constant.
  const held = [work];
  return (a, b, c) => held[0](a, b, c);
}

/**
 * One loop's way through some results. It is the iterator and its result too, and is used again once the loop ends, so
 * that only `value` makes an object. V8 leaves that out unless the loop keeps it, but only if `next` has one result.
 */
export abstract class Walk<T> implements IterableIterator<T> {
  done = true;
  /** Where it goes when its loop ends. */
  lender: Walks<Walk<T>> | null = null;
  nextIdle: this | null = null;

  private readonly stepApart = apart(this.moveOn.bind(this));

  /** Undefined when done. */
  abstract readonly value: T | undefined;

  /** Goes to the next result, and tells whether there is one. */
  abstract advance(): boolean;

  next(): IteratorResult<T> {
    this.stepApart();
    return this as IteratorResult<T>;
  }

  return(): IteratorResult<T> {
    const { lender } = this;
    if (!this.done && lender !== null) {
      this.nextIdle = lender.idle as this | null;
      lender.idle = this;
    }
    this.done = true;
    return this as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  private moveOn(): void {
    if (!this.done && !this.advance()) this.return();
  }
}

/** Lends walks to loops, which may nest. One that never comes back is simply collected. */
export class Walks<W extends Walk<unknown>> {
  idle: W | null = null;
  private readonly create: () => W;

  constructor(create: () => W) {
    this.create = create;
  }

  lend(): W {
    const walk = this.idle ?? this.create();
    this.idle = walk.nextIdle;
    walk.lender = this;
    walk.done = false;
    return walk;
  }
}
