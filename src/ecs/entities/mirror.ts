/** A copy of membership that is kept elsewhere, and can be edited there. */
export interface Mirror {
  /** Every id up to this one may now be named. */
  issue(id: number): void;
  tell(store: object, id: number, held: boolean): void;
  /** Told of each new store. */
  watch(store: object): void;
  /** Takes off the components that only it knows, which the next owner of the id would otherwise inherit. */
  dropForeign(id: number): void;
  /** Completes its edits: requirements come along, handlers run, and what the engine forbids is undone and reported. */
  settle(): void;
}
