import type { KIND } from '../../checks/definitions.ts';
import { checkOptions, definition } from '../../checks/definitions.ts';
import { COPY_FROM, COPY_TO } from '../../maths/carrier.ts';
import type { Point } from '../../maths/plane.ts';
import { badValue, type Schema } from '../fields/field.ts';
import { type Layout, LAYOUT_OPTIONS, type LayoutOptions, makeLayout } from '../fields/layout.ts';
import type { Cells } from './cells.ts';
import type { Rows } from './rows.ts';

/** The definition of a resource. */
export interface ResourceType<S extends Schema = Schema> extends Layout<string, S> {
  readonly [KIND]: 'resource';
}

/** The live fields of a resource. Writes are checked like those of `world.set`. */
export type Resource<S extends Schema> = { -readonly [Name in keyof S]: S[Name]['default'] };

/** Defines state of which each world has exactly one: a score, the wind, the level. */
export function defineResource<S extends Schema>(
  name: string,
  fields: S,
  options: LayoutOptions = {},
): ResourceType<S> {
  checkOptions(options, LAYOUT_OPTIONS, `define ${name}`);
  return definition('resource', makeLayout('resource', name, fields, options));
}

/** The column of a float field, and the numbers that surely fit it. */
function floatsOf({ data, codec }: Cells) {
  if (!(data instanceof Float32Array || data instanceof Float64Array)) return undefined;
  return { data, min: Math.max(codec.min ?? 0, -3e38), max: Math.min(codec.max ?? 0, 3e38) };
}

function accessor(owner: string, cells: Cells): PropertyDescriptor {
  const set = (value: unknown): void => {
    if (!cells.accepts(value)) throw badValue(`set ${owner}.${cells.name}`, value, cells.codec);
    cells.write(0, value);
  };
  const floats = floatsOf(cells);
  if (!floats) return { get: () => cells.read(0), set };

  // Floats get accessors of their own, small enough to be inlined: a fraction that crosses a real call is boxed.
  const { data, min, max } = floats;
  return {
    get: () => data[0],
    set(value: unknown) {
      if (typeof value === 'number' && value >= min && value <= max) data[0] = value;
      else set(value);
    },
  };
}

/** The methods of a resource that is a point. */
function copying(cells: readonly Cells[]): PropertyDescriptorMap {
  const [x, y] = ['x', 'y'].map((axis) => cells.filter(({ name }) => name === axis).map(floatsOf)[0]);
  if (!x || !y) return {};
  const copyTo = (carrier: Point): void => {
    carrier.x = x.data[0];
    carrier.y = y.data[0];
  };
  const copyFrom = function (this: Point, carrier: Point): void {
    if (carrier.x >= x.min && carrier.x <= x.max) x.data[0] = carrier.x;
    else this.x = carrier.x;
    if (carrier.y >= y.min && carrier.y <= y.max) y.data[0] = carrier.y;
    else this.y = carrier.y;
  };
  return { [COPY_TO]: { value: copyTo }, [COPY_FROM]: { value: copyFrom } };
}

/** An object whose properties read and write row 0. */
export function resourceView({ layout, cells }: Rows): object {
  // A prototype of its own gives the view a shape of its own. Views that shared one would turn into slow dictionaries.
  const view = Object.create(Object.defineProperties({}, copying(cells))) as object;
  for (const one of cells) Object.defineProperty(view, one.name, { enumerable: true, ...accessor(layout.name, one) });
  return Object.preventExtensions(view);
}
