import { Value } from '../graph/value.ts';
import { Flow, type Cell } from './flow.ts';
import { counterpartOf } from './functions.ts';
import { lifted, negate, not, operate } from './operators.ts';
import { describe, member, numbers, numeric, refuse, truth, varies } from './values.ts';
import { Views } from './views.ts';

/** The property under which the plugin keeps the compiled form of a function. */
export const COMPILED = 'able-ecs.simd';

type Compiled = (interpreter: Interpreter, ...parameters: unknown[]) => void;

const MAX_CALLS = 64;

/**
 * What the plugin's output calls in place of JavaScript's operators and statements, once, while a kernel is recorded.
 * Packages ship that output, so these members keep their meaning from one release to the next.
 */
export class Interpreter extends Flow {
  readonly views = new Views();
  /** The file and line that is being run. */
  place = '';
  readonly operate = operate;
  readonly negate = negate;
  readonly not = not;
  readonly number = numeric;
  readonly member = member;
  /** For each call under way: for which entities it has returned, and what. */
  readonly #calls: [returned: Cell, result: Cell][] = [];

  and(left: unknown, right: () => unknown): unknown {
    return this.branch(left, right, () => left);
  }

  or(left: unknown, right: () => unknown): unknown {
    return this.branch(left, () => left, right);
  }

  assign(cell: Cell, compute: (old: unknown) => unknown, givesOld = false): unknown {
    const old = cell.value;
    const value = compute(old);
    this.write(cell, cell.convert ? cell.convert(value) : value);
    return givesOld ? old : value;
  }

  return(value?: unknown): void {
    const [returned, result] = this.#calls.at(-1)!;
    this.write(returned, true);
    this.write(result, value);
  }

  /** Runs the rest of a block for the entities that have not returned. */
  rest(statements: () => void): void {
    const [returned] = this.#calls.at(-1)!;
    this.branch(returned.value, undefined, () => {
      this.write(returned, false);
      statements();
    });
  }

  call(callee: unknown, parameters: unknown[], place: string): unknown {
    const outer = this.place;
    this.place = place;
    const compiled = (callee as Record<string, Compiled> | undefined)?.[COMPILED];
    const result = compiled ? this.#run(compiled, parameters) : callBuiltIn(callee, parameters);
    this.place = outer;
    return result;
  }

  #run(compiled: Compiled, parameters: unknown[]): unknown {
    const [returned, result] = [this.cell(false), this.cell()];
    if (this.#calls.push([returned, result]) > MAX_CALLS)
      refuse('a function calls itself without end. Write its steps out.');
    compiled(this, ...parameters);
    this.#calls.pop();
    if (this.#calls.length > 0 && result.value !== undefined && returned.value !== true) {
      refuse('a function returns a value for only some entities. End it with a return.');
    }
    return result.value;
  }
}

function callBuiltIn(callee: unknown, parameters: unknown[]): unknown {
  if (callee === Number) return numeric(parameters[0]);
  if (callee === Boolean) return truth(parameters[0]);
  const counterpart = counterpartOf(callee);
  if (!counterpart)
    refuse(`it calls ${describe(callee)}. Start that function with 'use simd', or call it outside the kernel.`);
  if (!parameters.some(varies)) return (callee as (...plain: unknown[]) => unknown)(...parameters);
  const operands = numbers(...parameters);
  // These are quickest with the plain number last.
  if (callee === Math.min || callee === Math.max)
    operands.sort((a, b) => Number(b instanceof Value) - Number(a instanceof Value));
  return counterpart(lifted(operands), ...operands.slice(1));
}
