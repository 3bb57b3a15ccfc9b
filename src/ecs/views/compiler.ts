import type { Codec } from '../fields/field.ts';

/** Makes a value from source, in which `$` is the array given. Undefined where that is not allowed. */
export type Compiler = <T>(source: string, $: readonly unknown[]) => T | undefined;

/**
 * Code from `new Function` gets inline caches of its own, where closures share theirs with every component: that is the
 * whole gain. All of it has a plain twin with the same results.
 */
export function createCompiler(isWanted: boolean | undefined, hasSimd: boolean): Compiler {
  // A page's policy that forbids WebAssembly forbids this too, and would report the attempt.
  let isAllowed = isWanted ?? (hasSimd || !('SecurityPolicyViolationEvent' in globalThis));
  return (source, $) => {
    if (!isAllowed) return undefined;
    let make;
    try {
      // V8 would give equal source the same caches.
      // oxlint-disable-next-line typescript/no-implied-eval
      make = new Function('$', `'use strict';${source}//${Math.random()}`);
    } catch {
      isAllowed = false;
    }
    return make?.($);
  };
}

/** Source that tells whether the variable is surely a value that a number or bool field takes. */
export function fitsSource(value: string, { type, min, max }: Codec): string {
  if (type === 'bool') return `typeof ${value}=='boolean'`;
  if (min === undefined || max === undefined) return 'false';
  const whole = type[0] === 'f' ? '' : `&&${value}%1==0`;
  return `typeof ${value}=='number'&&${value}>=${Math.max(min, -3e38)}&&${value}<=${Math.min(max, 3e38)}${whole}`;
}

/** Source that reads a field as `get` gives it, unless only its cells can. */
export function readSource(stored: string, { type }: Codec): string | undefined {
  if (type !== 'choice' && type !== 'entity') return type === 'bool' ? `${stored}!==0` : stored;
}
