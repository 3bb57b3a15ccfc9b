import { vouch } from '../../src/ecs/entities/proof.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { EntityCells } from '../../src/ecs/stores/cells.ts';
import type { TableRows, TableType } from '../../src/ecs/stores/table.ts';
import type { World } from '../../src/ecs/world.ts';

/** The inside of a table whose first two fields are entities, for loops that cannot afford its checks. */
export function pairRows(world: World, type: TableType): [rows: TableRows, first: EntityCells, second: EntityCells] {
  const rows = partsOf(world).tables.table(type);
  return [rows, vouch(rows.cells[0]), vouch(rows.cells[1])];
}
