/**
 * Edits to the values of a `data` column. Those are frozen, so each edit would copy a whole value. A draft gathers edits
 * instead, behind an accessor on its row: whoever reads the row gets the finished value, and a write drops the draft.
 */
export class Drafts<T, D> {
  private readonly open = new Map<number, D>();
  private readonly column: T[];
  private readonly finish: (draft: D) => T;

  constructor(column: T[], finish: (draft: D) => T) {
    this.column = column;
    this.finish = finish;
  }

  /** The draft of a row that nobody has looked at since. */
  of(id: number): D | undefined {
    return this.open.get(id);
  }

  /** Makes a draft the row's value. An accessor slows its column for good, so it only waits if that is worth it. */
  keep(id: number, draft: D, isWorthIt: boolean): void {
    const { column, open } = this;
    if (open.has(id)) return;
    if (!isWorthIt) return void (column[id] = this.finish(draft));
    const set = (value: T): T => {
      open.delete(id);
      Object.defineProperty(column, id, { value, writable: true });
      return value;
    };
    open.set(id, draft);
    Object.defineProperty(column, id, { get: () => set(this.finish(draft)), set });
  }
}
