import type { Input, Pointer } from '../../src/index.ts';

/** The mouse and every finger, by index. */
export function allPointers(input: Input): Pointer[] {
  return Array.from({ length: 10 }, (_, index) => input.pointer(index));
}
