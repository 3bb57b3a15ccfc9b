import type { Schema, Values } from '../fields/field.ts';
import { DONE } from '../queries/query.ts';
import type { TableRows } from '../stores/table.ts';
import type { Compiler } from '../views/compiler.ts';
import { constantsSource, copySource } from '../views/quick-rows.ts';

/** A pass over the rows from `row` up to `end`. It can be used again once it is not `busy`. */
export interface Reader<S extends Schema> extends Iterator<Values<S>> {
  row: number;
  end: number;
  busy: boolean;
}

/**
 * Iterates over copies of some rows. They may be kept, so none can be used again. Instead the compiled form makes each
 * in one place and on every path, the last turn's too: then V8 leaves out whatever a loop does not keep.
 */
export function bindReaders<S extends Schema>(rows: TableRows<S>, compile: Compiler): () => Reader<S> {
  const source = `${constantsSource(rows.cells)}return function(){const done=this.row>=this.end,r=done?0:this.row++;
this.busy=!done;${copySource(rows.cells)}return{done,value}}`;
  const next =
    compile<Reader<S>['next']>(source, rows.cells) ??
    function (this: Reader<S>) {
      this.busy = this.row < this.end;
      return this.busy ? { value: rows.get(this.row++) } : DONE;
    };
  return () => ({ row: 0, end: 0, busy: false, next, return: leave });
}

function leave(this: { busy: boolean }): typeof DONE {
  this.busy = false;
  return DONE;
}
