import {
  checkKind,
  checkName,
  checkOptions,
  checkWhole,
  definition,
  demand,
  isRecord,
  KIND,
  kindOf,
} from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { MAX_CAPACITY } from '../../checks/limits.ts';
import type { ProvenByAll, Proves } from '../entities/proof.ts';
import { badValue, codecOf } from '../fields/field.ts';
import { type FieldValues, unknownField } from '../fields/layout.ts';
import type { ComponentType, Initializer } from '../stores/component.ts';

/**
 * A named recipe for entities. As a query term it matches those spawned from it, or from a prefab that lists it.
 * `P` names the components that it proves, and `Needs` those that are left for others to supply.
 */
export interface Prefab<P extends string = never, Needs extends string = string> extends Proves<P> {
  readonly [KIND]: 'prefab';
  /** Names it in errors, saves and files. */
  readonly name: string;
  /** The number of ids that it keeps for itself. 0 for none. */
  readonly pool: number;
  /** Each component that it lists, itself or through other prefabs, with the values given for it. */
  readonly components: ReadonlyMap<ComponentType, FieldValues>;
  /** The prefabs that it lists, and those that they list. */
  readonly bases: readonly Prefab[];
  /** The components that whoever spawns or extends it must supply. */
  readonly needs: readonly ComponentType<Needs>[];
}

/** A prefab whose type does not say what it needs is left to the check at run time. */
type NeedsOf<T> = T extends Prefab<never, infer Needs> ? (string extends Needs ? never : Needs) : never;

type Missing<List extends readonly unknown[], Others> = Exclude<NeedsOf<List[number]>, ProvenByAll<List> | Others>;

/** Nothing more if the ingredients supply what their prefabs need. Otherwise a type whose text tells what is missing. */
export type Supplied<List extends readonly unknown[], Others = never> = [Missing<List, Others>] extends [never]
  ? unknown
  : { readonly 'a prefab needs the component': Missing<List, Others> };

/** What an entity can be made of: a bare component, a component with values, or a prefab. */
export type Ingredient = ComponentType | Initializer | Prefab;

/** The third argument of `definePrefab`. */
export interface PrefabOptions<Needs extends readonly ComponentType[] = readonly ComponentType[]> {
  /** Reserves this many ids, whose spawning and despawning only flips bits and writes fields. */
  readonly pool?: number;
  /** Components that have no sensible default here: whoever spawns or extends this prefab must supply them. */
  readonly needs?: Needs;
}

export const INGREDIENT = 'a component, such as Body or Body({ length: 2 }), or a prefab';

function checked(component: ComponentType, values: unknown): FieldValues {
  demand(isRecord(values), `set ${component.name}`, values, 'an object of field values');
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([name, value]) => {
      if (!Object.hasOwn(component.fields, name)) throw unknownField(component, name);
      const codec = codecOf(component.fields[name]);
      if (!codec.accepts(value)) throw badValue(`set ${component.name}.${name}`, value, codec);
      return [name, codec.decode(codec.encode(value))];
    }),
  );
}

/** Defines a recipe from components and other prefabs. Later ingredients override earlier ones, field by field. */
export function definePrefab<
  const List extends readonly Ingredient[],
  const Needs extends readonly ComponentType[] = [],
>(
  name: string,
  ingredients: List & NoInfer<Supplied<List, ProvenByAll<Needs>>>,
  options: PrefabOptions<Needs> = {},
): Prefab<ProvenByAll<List>, Exclude<Needs[number]['name'], ProvenByAll<List>>> {
  checkName('prefab', name);
  checkOptions(options, ['pool', 'needs'], `define ${name}`);
  const { pool = 0 } = options;
  checkWhole(pool, 0, MAX_CAPACITY, `set the pool of ${name}`);
  demand(Array.isArray(ingredients), `define ${name}`, ingredients, 'an array of components and prefabs');
  const wanted: readonly ComponentType[] = options.needs ?? [];
  demand(Array.isArray(wanted), `set what ${name} needs`, wanted, 'an array of components');
  for (const component of wanted) checkKind(component, 'component', `set what ${name} needs`);

  const components = new Map<ComponentType, FieldValues>();
  const bases = new Set<Prefab>();
  const merge = (values: FieldValues, component: ComponentType): void => {
    components.set(component, { ...components.get(component), ...values });
  };
  for (const ingredient of ingredients as readonly Ingredient[]) {
    demand(isIngredient(ingredient), `define ${name}`, ingredient, INGREDIENT);
    if (ingredient[KIND] === 'component') {
      merge({}, ingredient);
    } else if (ingredient[KIND] === 'initializer') {
      merge(checked(ingredient.component, ingredient.values), ingredient.component);
    } else {
      ingredient.components.forEach(merge);
      for (const base of [...ingredient.bases, ingredient]) bases.add(base);
    }
  }
  checkSupplied(`define ${name}`, ingredients, wanted);
  const own = withRequired(components.keys());
  const needs = wanted.filter((component) => !own.has(component));
  return definition('prefab', { name, pool, components, bases: [...bases], needs });
}

/** The components, and all that they require. */
export function withRequired(components: Iterable<ComponentType>): Set<ComponentType> {
  const all = new Set(components);
  for (const { requires } of all) for (const required of requires) all.add(required);
  return all;
}

function componentsOf(ingredient: Ingredient): ComponentType[] {
  if (ingredient[KIND] === 'prefab') return [...ingredient.components.keys()];
  return [ingredient[KIND] === 'initializer' ? ingredient.component : ingredient];
}

/** Refuses ingredients among which a prefab needs a component that neither they nor `others` supply. */
export function checkSupplied(
  operation: string,
  ingredients: readonly Ingredient[],
  others: readonly ComponentType[],
): void {
  const supplied = withRequired([...ingredients.flatMap(componentsOf), ...others]);
  for (const ingredient of ingredients) {
    if (ingredient[KIND] !== 'prefab') continue;
    const missing = ingredient.needs.filter((component) => !supplied.has(component)).map(({ name }) => name);
    if (missing.length === 0) continue;
    const message = `Cannot ${operation}: ${ingredient.name} needs ${missing.join(', ')}. List that among the ingredients.`;
    throw new AbleError('REQUIRED_COMPONENT', message);
  }
}

export function isIngredient(value: unknown): boolean {
  const kind = kindOf(value);
  return kind === 'initializer' || kind === 'component' || kind === 'prefab';
}
