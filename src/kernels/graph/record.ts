import { kindOf } from '../../checks/definitions.ts';
import type { Layout } from '../../ecs/fields/layout.ts';
import { FieldValue, FORMATS, type Slot } from './field-value.ts';
import { Graph, type Program } from './graph.ts';
import { Value } from './value.ts';

export interface RecordedKernel extends Program {
  /** The owner and field name of each column. */
  readonly columns: readonly (readonly [Layout, string])[];
}

/** Runs a kernel's function once, on values that note what is done with them. */
export function record(
  name: string,
  layouts: readonly (readonly [string, Layout])[],
  body: (fields: object, context: object) => unknown,
): RecordedKernel {
  const graph: Graph = new Graph(name);
  const dt = new Value(graph, 'float', graph.source('dt'));
  const columns: [Layout, string][] = [];

  function openSlot(layout: Layout, key: string): Slot {
    const label = `${layout.name}.${key}`;
    if (!Object.hasOwn(layout.fields, key)) {
      graph.refuse(`there is no field ${label}. Use one of: ${Object.keys(layout.fields).join(', ')}.`);
    }
    const field = layout.fields[key];
    const format =
      FORMATS[field.type] ??
      graph.refuse(`${label} is of type ${field.type}. Use f32 or an integer type, or a plain system.`);
    const column = columns.push([layout, key]) - 1;
    graph.storages.push(format[1]);
    const writable = kindOf(layout) !== 'resource';
    const raw = graph.source(writable ? 'load' : 'uniform', column);
    const current = format[0] === 'mask' ? graph.apply('i32x4.lt_s', graph.integer(0), raw) : raw;
    return { label, field, format, column, writable, current };
  }

  function viewOf(layout: Layout): object {
    const slots = new Map<string, Slot>();
    return new Proxy(
      {},
      {
        get(_, key) {
          if (typeof key === 'symbol') return undefined;
          const slot = slots.get(key) ?? openSlot(layout, key);
          slots.set(key, slot);
          return new FieldValue(graph, slot);
        },
        set: (_, key) => graph.refuse(`${layout.name}.${String(key)} was assigned to. Call its set method.`),
      },
    );
  }

  // A component that is bound under two names has one view, so that each name sees the other's writes.
  const views = new Map(layouts.map(([, layout]) => [layout, viewOf(layout)]));
  const result = body(Object.fromEntries(layouts.map(([key, layout]) => [key, views.get(layout)])), {
    dt,
    float: (value: unknown) => dt.lift(value).toFloat(),
    int: (value: unknown) => dt.lift(value).toInt(),
  });
  if (result instanceof Promise) graph.refuse(`its function is async. Remove that.`);
  return { ...graph.finish(), columns };
}
