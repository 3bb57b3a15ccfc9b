import { codecOf, demand } from '../../src/extend.ts';
import { color } from '../../src/index.ts';

const codec = /* @__PURE__ */ codecOf(/* @__PURE__ */ color());

/** 0xRRGGBB of an option, which takes whatever a `color()` field does. */
export function toColor(value: unknown, operation: string): number {
  demand(codec.accepts(value), operation, value, codec.expected);
  return Number(codec.encode(value));
}
