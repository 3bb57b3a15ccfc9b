import { demand, isRecord, KIND, kindOf } from '../../checks/definitions.ts';
import type { Id, ProvenBy } from '../entities/proof.ts';
import type { Parts } from '../parts.ts';
import { isPair, isSelector, type Term } from '../queries/terms.ts';
import type { ComponentType } from '../stores/component.ts';
import type { ResourceType } from '../stores/resource.ts';
import { bindViews, type Fields, type Place, staleView } from './view.ts';

/** What a loop or a kernel works on, under names of your choice: components, tags, prefabs, filters and resources. */
export type KernelBindings = Readonly<Record<string, Term | ResourceType>>;

/** The first argument of the function that `world.each` calls: the fields of each component and resource. */
export type EachFields<B extends KernelBindings> = {
  readonly [Name in keyof B]: B[Name] extends ComponentType | ResourceType ? Fields<B[Name]['fields']> : undefined;
};

/** Its second argument. */
export interface EachContext<B extends KernelBindings> {
  /** What the step was given: seconds or, in the draw phase, alpha. */
  readonly dt: number;
  /** The entity being visited, with the proof of the terms. */
  readonly id: Id<{ [Name in keyof B]: B[Name] extends Term ? ProvenBy<B[Name]> : never }[keyof B]>;
}

/** The query's terms, and the components and resources by their names. */
export function splitBindings(name: string, bindings: KernelBindings) {
  demand(isRecord(bindings), `define ${name}`, bindings, 'an object of components, such as { p: Place }');
  const terms: Term[] = [];
  const layouts: [string, ComponentType | ResourceType][] = [];
  for (const [key, binding] of Object.entries(bindings)) {
    const known = isSelector(binding) || ['filter', 'resource'].includes(kindOf(binding)!);
    demand(known, `bind ${key} in ${name}`, binding, 'a component, a prefab, a filter or a resource');
    if (binding[KIND] !== 'resource') terms.push(binding);
    if (isPair(binding) || binding[KIND] === 'resource' || binding[KIND] === 'component') layouts.push([key, binding]);
  }
  return { terms, layouts };
}

/** Where a loop is: the place of its views, and the context of its function. */
class Visit implements Place {
  row = 0;
  dt = 0.5;

  get id(): number {
    return this.row;
  }
}

/** With `debug`, a visit's views end with it. New ones are costly, so they return after this many other visits. */
const CHECKED_VIEWS = 61;

class CheckedVisit implements Place {
  isOver = true;
  id = 0;
  dt = 0.5;

  get row(): number {
    if (!this.isOver) return this.id;
    throw staleView(
      `entity ${this.id}`,
      'its turn in world.each is over',
      'Keep world.ref(world.entity(id), …) instead',
    );
  }
}

type Visitor = (fields: never, context: never) => unknown;

/** Visits the list from one place up to another, but stops once the world's structure changes. Returns where. */
type Stretch = (from: number, to: number, changes: number) => number;

const STRETCH = `const[ids,at,fields,visit,clock]=$;return(i,to,changes)=>{
for(;i<to&&clock.changes===changes;i++){at.row=ids[i];visit(fields,at)}return i}`;

/** Many short calls have V8 optimise the loop as a function. One long one would leave it on slower code for good. */
const STRETCH_LENGTH = 512;

export function bindEach(parts: Parts, bindings: KernelBindings, visit: Visitor): (dt?: number) => void {
  const { entities, options } = parts;
  const { terms, layouts } = splitBindings('a loop', bindings);
  demand(typeof visit === 'function', 'define a loop', visit, 'a function of the fields');
  demand(visit.constructor.name !== 'AsyncFunction', 'define a loop', visit, 'a function that is not async');
  const query = parts.queries.aimed(terms, parts.schedule.current) ?? parts.queries.of(terms, parts.schedule.current);
  const compile = options.debug ? null : entities.compile;
  const makers = layouts.map(([key, layout]) => {
    if (isPair(layout)) return [key, parts.stores.pairsOf(layout).views.following(layout.target)] as const;
    if (layout[KIND] === 'component') return [key, bindViews(parts.stores.of(layout), options.debug, compile)] as const;
    const view = bindViews(parts.tables.resource(layout), true, compile)({ row: 0 });
    return [key, () => view] as const;
  });
  const viewsAt = (place: Place): never => Object.fromEntries(makers.map(([key, make]) => [key, make(place)])) as never;
  const at = new Visit();
  const fields = viewsAt(at);
  const { clock } = entities;
  let stretch: Stretch | undefined;
  let runs = 0;
  const checkedViews: [CheckedVisit, never][] = [];
  let turn = -1;

  function visitOne(): void {
    if (!options.debug) return void visit(fields, at as never);
    turn = (turn + 1) % CHECKED_VIEWS;
    if (!checkedViews[turn]?.[0].isOver) {
      const place = new CheckedVisit();
      checkedViews[turn] = [place, viewsAt(place)];
    }
    const [checked, views] = checkedViews[turn];
    checked.id = at.row;
    checked.dt = at.dt;
    checked.isOver = false;
    try {
      visit(views, checked as never);
    } finally {
      checked.isOver = true;
    }
  }

  return (dt = 0) => {
    const cursor = query.open();
    // The same loop may run inside itself.
    const { row, dt: outer } = at;
    at.dt = dt;
    try {
      const { count, changes } = cursor;
      // A loop that is made, run once and dropped is not worth compiling.
      if (runs < 2 && count > 0 && ++runs === 2) stretch = compile?.(STRETCH, [query.ids, at, fields, visit, clock]);
      while (stretch && cursor.index < count && clock.changes === changes) {
        cursor.index = stretch(cursor.index, Math.min(cursor.index + STRETCH_LENGTH, count), changes);
      }
      while ((at.row = cursor.take()) !== 0) visitOne();
    } finally {
      cursor.close();
      at.row = row;
      at.dt = outer;
    }
  };
}
