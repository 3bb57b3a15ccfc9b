import { EntityCells } from '../../ecs/stores/cells.ts';
import type { Rows } from '../../ecs/stores/rows.ts';
import type { Converted } from './convert.ts';
import { scatter } from './gather.ts';

/** Writes every field of some rows. It cannot fail. `generations` are those of the save. */
export function fillRows({ cells }: Rows, rows: Int32Array, converted: Converted, generations: Int32Array): void {
  for (const one of cells) {
    const values = converted.get(one.name) ?? [one.codec.encode(one.codec.default)];
    if (!(one instanceof EntityCells)) {
      scatter(values, one.data, rows);
      continue;
    }
    for (let i = 0; i < rows.length; i++) {
      const id = Number(values[values.length === 1 ? 0 : i]);
      one.targets[rows[i]] = Math.max(id, 0);
      // No entity has id 0, so with a generation it stands for a target that has gone.
      one.generations[rows[i]] = id < 0 ? 1 : generations[id];
    }
  }
}
