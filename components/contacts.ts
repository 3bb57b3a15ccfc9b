import { f32 } from '../src/fields/numbers.ts';
import { bool, entity } from '../src/fields/others.ts';
import { defineTable } from '../src/stores/table.ts';

/** The pairs that touched in the last step, by `low` and then `high`. The normal points to `low`. */
export const Contacts = defineTable(
  'Contacts',
  { low: entity(), high: entity(), isNew: bool(), time: f32(), normalX: f32(), normalY: f32() },
  { capacity: (entities) => Math.min(32_768 + entities * 8, 16_000_000) },
);
