import type { Value } from '../graph/value.ts';
import { choose, truth } from './values.ts';

/** A variable or a field, and what it holds at this point of the function. */
export interface Cell {
  value: unknown;
  /** How many branches were open when it was made. */
  readonly depth: number;
  /** For a field: gives what it would hold. */
  readonly convert?: (value: unknown) => unknown;
}

/** Entities go different ways, so both sides of a branch are run, and each cell that either wrote gets a choice. */
export class Flow {
  /** For each open branch, what its cells held before it. */
  readonly #open: Map<Cell, unknown>[] = [];

  cell(value?: unknown): Cell {
    return { value, depth: this.#open.length };
  }

  write(cell: Cell, value: unknown): void {
    const before = this.#open.at(-1);
    if (cell.depth < this.#open.length && !before!.has(cell)) before!.set(cell, cell.value);
    cell.value = value;
  }

  /** `condition ? yes() : no()`. */
  branch(condition: unknown, yes?: () => unknown, no?: () => unknown): unknown {
    const test: Value | boolean = truth(condition);
    if (typeof test === 'boolean') return (test ? yes : no)?.();
    const sides = [yes, no].map((side) => this.#attempt(side));
    for (const cell of new Set(sides.flatMap(([written]) => [...written.keys()]))) {
      const [a, b] = sides.map(([written]) => (written.has(cell) ? written.get(cell) : cell.value));
      this.write(cell, choose(test, a, b));
    }
    return choose(test, sides[0][1], sides[1][1]);
  }

  /** Runs one side and undoes it. Gives what it wrote, and its result. */
  #attempt(side?: () => unknown): [Map<Cell, unknown>, unknown] {
    const cells = new Map<Cell, unknown>();
    this.#open.push(cells);
    const result = side?.();
    this.#open.pop();
    for (const [cell, before] of cells) {
      cells.set(cell, cell.value);
      cell.value = before;
    }
    return [cells, result];
  }
}
