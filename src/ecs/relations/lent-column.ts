import type { NumberArray } from '../memory/arena.ts';
import type { Query } from '../queries/query.ts';
import type { Step } from '../schedule/system.ts';
import type { Pairs } from './pairs.ts';

/** A kernel needs columns that ids index. This holds one field of the pairs with one target, while the kernel runs. */
export class LentColumn {
  readonly column: NumberArray;
  private readonly pairs: Pairs;
  private readonly target: number;
  private readonly field: string;

  constructor(pairs: Pairs, target: number, field: string) {
    const { parts, spareColumns, table } = pairs;
    const spare = spareColumns.get(field) ?? [];
    const { codec } = table.rows.cellsByName.get(field)!;
    this.column = spare.pop() ?? parts.arena.allocate(codec.array!, parts.entities.rows);
    this.pairs = pairs;
    this.target = target;
    this.field = field;
    spareColumns.set(field, spare);
    parts.own(() => spare.push(this.column));
  }

  /** A kernel's step, with the values brought to it and taken back. */
  around(step: Step, loans: readonly LentColumn[], query: Query): Step {
    return (dt) => {
      for (let i = 0; i < loans.length; i++) loans[i].move(query, true);
      step(dt);
      for (let i = 0; i < loans.length; i++) loans[i].move(query, false);
    };
  }

  move({ ids, count }: Query, isOut: boolean): void {
    const { column, target } = this;
    const { table } = this.pairs;
    const values = table.rows.columns[this.field] as NumberArray;
    for (let i = 0; i < count; i++) {
      const slot = table.find(ids[i], target);
      if (isOut) column[ids[i]] = values[slot];
      else values[slot] = column[ids[i]];
    }
  }
}
