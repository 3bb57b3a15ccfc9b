import { codecOf, demand } from '../../src/extend.ts';
import { color } from '../../src/index.ts';

/** 0xRRGGBB of an option, which takes whatever a `color()` field does. */
export function toColor(value: unknown, operation: string): number {
  const codec = codecOf(color());
  demand(codec.accepts(value), operation, value, codec.expected);
  return Number(codec.encode(value));
}
