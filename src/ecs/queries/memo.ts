/** Remembers a value for each short list of objects, for as long as they live. Looking one up allocates nothing. */
export class Memo<T> {
  value: T | undefined = undefined;
  private next: WeakMap<object, Memo<T>> | undefined = undefined;

  /** Callers spread their arguments into this, so that V8 need not make an array of them. */
  get(...keys: object[]): T | undefined {
    const { length } = keys;
    // Only constant indexes, for the same reason.
    let memo = length > 0 ? this.next?.get(keys[0]) : this;
    if (length > 1) memo = memo?.next?.get(keys[1]);
    if (length > 2) memo = memo?.next?.get(keys[2]);
    if (length > 3) memo = memo?.next?.get(keys[3]);
    if (length > 4) memo = memo?.next?.get(keys[4]);
    if (length > 5) memo = memo?.next?.get(keys[5]);
    return length > 6 ? undefined : memo?.value;
  }

  set([first, ...rest]: readonly object[], value: T): T {
    if (first === undefined) return (this.value = value);
    const next = (this.next ??= new WeakMap());
    if (!next.has(first)) next.set(first, new Memo());
    return next.get(first)!.set(rest, value);
  }
}
