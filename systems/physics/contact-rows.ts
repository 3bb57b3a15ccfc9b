import { vouch } from '../../src/entities/proof.ts';
import type { EntityCells } from '../../src/stores/cells.ts';
import type { TableRows, TableType } from '../../src/stores/table.ts';
import { partsOf } from '../../src/world/parts.ts';
import type { World } from '../../src/world/world.ts';

/** The inside of a table whose first two fields are entities, for loops that cannot afford its checks. */
export function pairRows(world: World, type: TableType): [rows: TableRows, first: EntityCells, second: EntityCells] {
  const rows = partsOf(world).tables.table(type);
  return [rows, vouch(rows.cells[0]), vouch(rows.cells[1])];
}
