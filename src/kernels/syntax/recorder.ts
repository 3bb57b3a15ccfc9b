import { Views } from './views.ts';

/** The property under which the plugin keeps the compiled form of a function. */
export const COMPILED = 'able-ecs.simd';

export type Compiled = (recorder: Recorder, parameters: unknown[]) => void;

/** Gives the result of a call, or undefined if it stands for another function. */
export type Counterpart = (callee: unknown, parameters: unknown[]) => unknown;

/** A variable or a field, and what it holds at this point of the function. */
export interface Cell {
  value: unknown;
  /** How many branches were open when it was made. */
  readonly depth: number;
  /** For a field: gives what it would hold. */
  readonly convert?: (value: unknown) => unknown;
}

/** The state of the one run of a compiled function, which records a kernel. */
export class Recorder {
  readonly views = new Views();
  /** The file and line that is being run. */
  place = '';
  /** For each open branch, what its cells held before it. */
  readonly branches: Map<Cell, unknown>[] = [];
  /** For each call under way: for which entities it has returned, and what. */
  readonly calls: [returned: Cell, result: Cell][] = [];
  /** Those of the built-in functions that the files so far have named. */
  readonly counterparts: Counterpart[] = [];

  cell(value?: unknown): Cell {
    return { value, depth: this.branches.length };
  }

  write(cell: Cell, value: unknown): void {
    const before = this.branches.at(-1);
    if (cell.depth < this.branches.length && !before!.has(cell)) before!.set(cell, cell.value);
    cell.value = value;
  }

  assign(cell: Cell, compute: (old: unknown) => unknown, givesOld = false): unknown {
    const old = cell.value;
    const value = compute(old);
    this.write(cell, cell.convert ? cell.convert(value) : value);
    return givesOld ? old : value;
  }

  return(value?: unknown): void {
    const [returned, result] = this.calls.at(-1)!;
    this.write(returned, true);
    this.write(result, value);
  }

  run(compiled: Compiled, parameters: unknown[]): [returned: Cell, result: Cell] {
    this.calls.push([this.cell(false), this.cell()]);
    compiled(this, parameters);
    return this.calls.pop()!;
  }
}
