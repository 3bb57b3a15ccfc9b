import { AbleError } from '../../checks/errors.ts';
import { COPY_FROM, COPY_TO } from '../../maths/carrier.ts';
import type { Id, ProofOf } from '../entities/proof.ts';
import { badValue, type Codec, type Schema } from '../fields/field.ts';
import type { Layout } from '../fields/layout.ts';
import type { Cells } from '../stores/cells.ts';
import type { Rows } from '../stores/rows.ts';
import { type Compiler, fitsSource, readSource } from './compiler.ts';

/** The fields of a component or resource as plain properties. An `entity()` field is an `Id`, or null. */
export type Fields<S extends Schema> = {
  -readonly [Name in keyof S]: S[Name]['type'] extends 'entity'
    ? Id<ProofOf<NonNullable<S[Name]['default']>>> | null
    : S[Name]['default'];
};

/** Tells a view its row, or throws if it has none any more. */
export interface Place {
  readonly row: number;
}

/** `loop` writes numbers as they come, and `checked` as `set` would. `plain` and `strict` are the same without `eval`. */
type Kind = 'loop' | 'checked' | 'plain' | 'strict';

// A view's own properties, under names that no field has. `loop` views also hold each array under its number.
const PLACE = '\0place';
const CELLS = '\0cells';
const ARRAYS = '\0arrays';

interface Inside {
  readonly [PLACE]: Place;
  readonly [CELLS]: readonly Cells[];
}

/**
 * Worlds share the prototypes of a definition. With one each, a system's code would meet a new shape in every world, and
 * V8 gives up on it at the fifth. This only ever remembers what could be made again.
 */
const prototypes = /* @__PURE__ */ new WeakMap<Layout, Partial<Record<Kind, object>>>();

function plainAccessor(owner: string, index: number, checks: boolean): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: Inside) {
      return this[CELLS][index].view(this[PLACE].row);
    },
    set(this: Inside, value: unknown) {
      const cells = this[CELLS][index];
      const { row } = this[PLACE];
      const isTaken = (!checks && cells.codec.min !== undefined) || cells.accepts(value);
      if (!isTaken) throw badValue(`set ${owner}.${cells.name}`, value, cells.codec);
      cells.write(row, value);
    },
  };
}

/**
 * V8 always inlines a very short function, and then boxes no fraction on its way in or out. What that function inlines
 * counts towards its length, so a checked write leaves its number in `held` for a function too long to be inlined.
 */
function accessorSource(codec: Codec, index: number, checks: boolean): string {
  const own = (name: string, view = 'this'): string => `${view}[${JSON.stringify(name)}]`;
  const cell = (view?: string): string =>
    `${checks ? `${own(ARRAYS, view)}[${index}]` : own(`\0${index}`, view)}[${own(PLACE, view)}.row]`;
  const write = (view: string): string => `${fitsSource('v', codec)}?${cell(view)}=v:slow.call(${view},v)`;
  const get = readSource(cell(), codec) ?? `${own(CELLS)}[${index}].view(${own(PLACE)}.row)`;
  const set = codec.min === undefined ? write('this') : checks ? 'held[0]=v;put(this)' : `${cell()}=v`;
  const put = `view=>{const v=held[0];if(!view){${'view=1e9;'.repeat(60)}}${write('view')}}`;
  return `((slow,held)=>(put=>({get(){return ${get}},set(v){${set}}}))(${put}))($[${index}].set,held)`;
}

const COPYING = 'return[function(c){c.x=this.x;c.y=this.y},function(c){this.x=c.x;this.y=c.y}]';

function prototypeOf(rows: Rows, checks: boolean, compile: Compiler | null): object {
  const { layout, cells } = rows;
  const known = prototypes.get(layout) ?? {};
  const kind = compile ? (checks ? 'checked' : 'loop') : checks ? 'strict' : 'plain';
  if (known[kind]) return known[kind];
  const plain = cells.map((_, index) => plainAccessor(layout.name, index, checks));
  const source = cells.map(({ codec }, index) => accessorSource(codec, index, checks));
  const quick = compile?.<PropertyDescriptor[]>(`const held=new Float64Array(1);return[${source.join()}]`, plain);
  if (compile && !quick) return prototypeOf(rows, checks, null);
  const prototype = {};
  for (const [index, { name }] of cells.entries()) {
    Object.defineProperty(prototype, name, { ...plain[index], ...quick?.[index] });
  }
  const copying = 'x' in prototype && 'y' in prototype ? compile?.<unknown[]>(COPYING, []) : undefined;
  if (copying)
    Object.defineProperties(prototype, { [COPY_TO]: { value: copying[0] }, [COPY_FROM]: { value: copying[1] } });
  // So that a view prints as its values.
  for (const key of ['toJSON', Symbol.for('nodejs.util.inspect.custom')]) {
    if (!Object.hasOwn(prototype, key)) Object.defineProperty(prototype, key, { value: valuesOf });
  }
  prototypes.set(layout, { ...prototypes.get(layout), [kind]: prototype });
  return prototype;
}

function valuesOf(this: Inside): object {
  return Object.fromEntries(this[CELLS].map((cells) => [cells.name, cells.view(this[PLACE].row)]));
}

/** Gives a function that makes views of these rows. */
export function bindViews(rows: Rows, checks: boolean, compile: Compiler | null): (place: Place) => object {
  const prototype = prototypeOf(rows, checks, compile);
  const arrays = rows.cells.map(({ data }) => data);
  const own: PropertyDescriptorMap = { [CELLS]: { value: rows.cells } };
  if (checks) own[ARRAYS] = { value: arrays };
  else for (const [index, value] of arrays.entries()) own[`\0${index}`] = { value };
  return (place) =>
    Object.preventExtensions(Object.create(prototype, { ...own, [PLACE]: { value: place, writable: checks } }));
}

/** Has a checked view, and all that the same function made, use other rows of the same layout. */
export function repointViews(view: object, { cells }: Rows): void {
  const inside = view as Inside & { readonly [ARRAYS]: unknown[] };
  Object.assign(inside[CELLS], cells);
  Object.assign(
    inside[ARRAYS],
    cells.map(({ data }) => data),
  );
}

export function moveView(view: object, place: Place): void {
  (view as { [PLACE]: Place })[PLACE] = place;
}

export function staleView(name: string, reason: string, remedy: string): AbleError {
  return new AbleError('STALE_VIEW', `Cannot use this view of ${name}: ${reason}. ${remedy}.`);
}
