import type { Codec } from '../fields/field.ts';
import type { FieldValues } from '../fields/layout.ts';
import type { Cells } from '../stores/cells.ts';
import { type Compiler, fitsSource, readSource } from './compiler.ts';

/** What `Rows` does, written out for one layout. */
export interface QuickRows {
  read(row: number): FieldValues;
  /** Writes the values if they are surely right, and tells whether they were. At row -1 it only tells. */
  put(row: number, values: unknown): boolean;
}

/** Source that makes `value`, a copy of the row `r`, given `constantsSource`. */
export function copySource(cells: readonly Cells[]): string {
  // Only a computed key keeps a field named `__proto__` a field.
  const keys = cells.map(({ name }) => (name === '__proto__' ? '["__proto__"]' : JSON.stringify(name)));
  const reads = cells.map(({ name, codec }, i) => {
    return `value[${JSON.stringify(name)}]=${readSource(`a${i}[r]`, codec) ?? `c${i}.read(r)`};`;
  });
  // V8 would box a fraction that stood in the literal, even if the copy came to nothing.
  return `const value={${keys.map((key) => `${key}:0`).join()}};${reads.join('')}`;
}

export function constantsSource(cells: readonly Cells[]): string {
  return cells.map((_, i) => `const c${i}=$[${i}],a${i}=c${i}.data;`).join('');
}

export function compileRows(cells: readonly Cells[], compile: Compiler): QuickRows | undefined {
  const each = (source: (codec: Codec, i: number) => string): string =>
    cells.map(({ codec }, i) => source(codec, i)).join('');
  const source = `${constantsSource(cells)}return{read(r){${copySource(cells)}return value},put(r,values){
if(typeof values!='object'||!values||Array.isArray(values))return false;${each((_, i) => `let v${i};`)}
for(const k in values)switch(k){${each((_, i) => `case${JSON.stringify(cells[i].name)}:v${i}=values[k];break;`)}default:return false}
${each((codec, i) => `if(!(${fitsSource(`v${i}`, codec)}||v${i}===undefined||c${i}.accepts(v${i})))return false;`)}
if(r>=0){${each(({ min }, i) => `if(v${i}!==undefined)${min === undefined ? `c${i}.write(r,v${i})` : `a${i}[r]=v${i}`};`)}}
return true}}`;
  return compile(source, cells);
}
