import { bool, defineTable, f64, type Table, text } from '../../src/index.ts';

/** The inputs that buttons and sticks hold. A row that none renews in a step is let go, so nothing sticks when one is despawned. */
export const DrivenInputs = defineTable(
  'DrivenInputs',
  { name: text(), value: f64(), isButton: bool(), isRenewed: bool() },
  { capacity: 64 },
);

/** The row of that name, renewed for this step. */
export function renew(driven: Table<typeof DrivenInputs.fields>, name: string): number {
  const { columns } = driven;
  let row = 0;
  while (row < driven.count && columns.name[row] !== name) row++;
  if (row === driven.count) columns.name[driven.push()] = name;
  columns.isRenewed[row] = 1;
  return row;
}
