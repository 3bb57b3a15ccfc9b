import { demand } from '../../checks/definitions.ts';
import { vouch } from '../entities/proof.ts';
import { codecOf } from './field.ts';
import { color } from './others.ts';

/** 0xRRGGBB of an option, which takes whatever a `color()` field does. */
export function toColor(value: unknown, operation: string): number {
  const codec = codecOf(color());
  demand(codec.accepts(value), operation, value, codec.expected);
  return vouch(codec.encode(value));
}
