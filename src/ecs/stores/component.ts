import { checkKind, checkOptions, definition, demand, KIND } from '../../checks/definitions.ts';
import type { ProvenByAll, Proves } from '../entities/proof.ts';
import type { Inputs, Schema } from '../fields/field.ts';
import { type FieldValues, type Layout, LAYOUT_OPTIONS, type LayoutOptions, makeLayout } from '../fields/layout.ts';

/** Any component, for a parameter or a list. `P` names what having it proves: itself and all that it requires. */
export interface ComponentType<N extends string = string, S extends Schema = Schema, P extends string = never>
  extends Layout<N, S>, Proves<P> {
  readonly [KIND]: 'component';
  /** The components that come along when it is added. */
  readonly requires: readonly ComponentType[];
  /** @internal A hash of the name, by which a world finds its store sooner than in a Map. */
  readonly slot: number;
}

/** A capability. Call it with values, or pass it bare for its defaults. */
export interface Component<N extends string, S extends Schema, P extends string = N> extends ComponentType<N, S, P> {
  /** Gives values for any of its fields, to pass to `spawn`, `add` or a prefab. */
  (values?: Inputs<S>): Initializer<P>;
}

/** A component with values for some of its fields, as `Body({ length: 2 })` returns. */
export interface Initializer<P extends string = never> extends Proves<P> {
  readonly [KIND]: 'initializer';
  /** The component that was called. */
  readonly component: ComponentType;
  /** Only the fields that were given. */
  readonly values: FieldValues;
}

/** The third argument of `defineComponent`. */
export interface ComponentOptions<R extends readonly ComponentType[] = readonly ComponentType[]> extends LayoutOptions {
  /** Components that come along when this one is added, and cannot be removed while it is there. */
  readonly requires?: R;
}

/** Defines a capability: a name and typed fields. Without fields it is a tag. One definition serves any number of worlds. */
export function defineComponent<
  const N extends string,
  S extends Schema = Record<never, never>,
  const R extends readonly ComponentType[] = [],
>(name: N, fields?: S, options: ComponentOptions<R> = {}): Component<N, S, N | ProvenByAll<R>> {
  checkOptions(options, ['requires', ...LAYOUT_OPTIONS], `define ${name}`);
  const layout = makeLayout('component', name, fields ?? {}, options);
  const requires: readonly ComponentType[] = options.requires ?? [];
  demand(Array.isArray(requires), `set what ${name} requires`, requires, 'an array of components');
  for (const required of requires) checkKind(required, 'component', `set what ${name} requires`);

  // bitecs reads `component` and `data` on what it is given, so the function must have neither property.
  // It takes its name from the key: redefining `name` would turn it into a slow dictionary.
  const { [name]: component } = {
    [name]: (values: FieldValues = {}): object => ({ [KIND]: 'initializer', component, values }),
  };
  const slot = Array.from(name).reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) & 0xffff, 0);
  const { name: _, ...rest } = layout;
  return definition('component', Object.assign(component, rest, { requires: [...requires], slot }));
}
