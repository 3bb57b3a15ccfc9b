import { choose } from './choose.ts';
import { COMPILED, type Cell, type Compiled, type Recorder } from './recorder.ts';
import { describe, numeric, refuse, truth } from './values.ts';

type Side = (() => unknown) | undefined;

const MAX_CALLS = 64;

/** Runs one side and undoes it. Gives what it wrote, and its result. */
function attempt({ branches }: Recorder, side: Side): [Map<Cell, unknown>, unknown] {
  const cells = new Map<Cell, unknown>();
  branches.push(cells);
  const result = side?.();
  branches.pop();
  for (const [cell, before] of cells) {
    cells.set(cell, cell.value);
    cell.value = before;
  }
  return [cells, result];
}

/** `condition ? yes() : no()`. Entities go different ways, so both run, and each cell that either wrote gets a choice. */
export function branch(recorder: Recorder, condition: unknown, yes: Side, no: Side): unknown {
  const test = truth(condition);
  if (typeof test === 'boolean') return (test ? yes : no)?.();
  const sides = [yes, no].map((side) => attempt(recorder, side));
  for (const cell of new Set(sides.flatMap(([written]) => [...written.keys()]))) {
    const [a, b] = sides.map(([written]) => (written.has(cell) ? written.get(cell) : cell.value));
    recorder.write(cell, choose(test, a, b));
  }
  return choose(test, sides[0][1], sides[1][1]);
}

export const and = (recorder: Recorder, left: unknown, right: Side): unknown =>
  branch(recorder, left, right, () => left);

export const or = (recorder: Recorder, left: unknown, right: Side): unknown =>
  branch(recorder, left, () => left, right);

/** Runs the rest of a block for the entities that have not returned. */
export function rest(recorder: Recorder, statements: () => void): void {
  const [returned] = recorder.calls.at(-1)!;
  branch(recorder, returned.value, undefined, () => {
    recorder.write(returned, false);
    statements();
  });
}

function resultOf(recorder: Recorder, callee: unknown, parameters: unknown[]): unknown {
  const compiled = (callee as Record<string, Compiled> | undefined)?.[COMPILED];
  if (compiled) {
    if (recorder.calls.length > MAX_CALLS) refuse('a function calls itself without end. Write its steps out.');
    const [returned, { value }] = recorder.run(compiled, parameters);
    return value === undefined || returned.value === true
      ? value
      : refuse('a function returns a value for only some entities. End it with a return.');
  }
  if (callee === Number) return numeric(parameters[0]);
  if (callee === Boolean) return truth(parameters[0]);
  return (
    recorder.counterparts.reduce<unknown>((result, each) => result ?? each(callee, parameters), undefined) ??
    refuse(`it calls ${describe(callee)}. Start that function with 'use simd', or call it outside the kernel.`)
  );
}

export function call(recorder: Recorder, callee: unknown, parameters: unknown[], place: string): unknown {
  const outer = recorder.place;
  recorder.place = place;
  const result = resultOf(recorder, callee, parameters);
  recorder.place = outer;
  return result;
}
