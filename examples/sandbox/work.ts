/** What the user has made in a scene, and would lose with its world. */
export class Work {
  #name = '';
  #read = (): string => '';
  #kept = '';

  /** From now on, any change in what `read` gives is work. `name` completes "Your changes to". */
  watch(name: string, read: () => string): void {
    this.#name = name;
    this.#read = read;
    this.markKept();
  }

  /** Call when it was saved, or has just come from a save. */
  markKept(): void {
    this.#kept = this.#read();
  }

  get isUnsaved(): boolean {
    return this.#read() !== this.#kept;
  }

  /** Asks the user, if there is anything to lose. */
  mayDiscard(): boolean {
    return !this.isUnsaved || confirm(`Your changes to ${this.#name} are not saved. Discard them?`);
  }
}
