import type { Input, Pointer } from '../../ecs/input.ts';
import { MAX_POINTERS } from './check-event.ts';

/** The mouse and every finger, by index. */
export function allPointers(input: Input): Pointer[] {
  return Array.from({ length: MAX_POINTERS }, (_, index) => input.pointer(index));
}
