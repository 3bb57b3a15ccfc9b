import type { World } from 'able-ecs';
import { hasBit } from '../../src/ecs/memory/bits.ts';
import { sectionsOf } from '../../src/state/sections.ts';
import { partsOf } from '../../src/ecs/parts.ts';

/** Names a field of a component, resource, table or event that holds NaN, or gives null. Cosmetic ones count too. */
export function findNaN(world: World): string | null {
  for (const { name, present, rows } of sectionsOf(partsOf(world))) {
    for (const { name: field, data } of rows?.cells ?? []) {
      if (!(data instanceof Float32Array || data instanceof Float64Array)) continue;
      const end = Math.min(data.length, present.length * 32);
      for (let row = 0; row < end; row++) {
        if (Number.isNaN(data[row]) && hasBit(present, row)) return `${name}.${field} in row ${row}`;
      }
    }
  }
  return null;
}
