import { checkName, checkOptions, checkWhole, demand, isRecord, KIND, kindOf } from '../definitions.ts';
import type { ProvenByAll, Proves } from '../entities/proof.ts';
import { vouch } from '../entities/proof.ts';
import { badValue, codecOf } from '../fields/field.ts';
import type { FieldValues } from '../fields/layout.ts';
import { unknownField } from '../fields/layout.ts';
import { MAX_CAPACITY } from '../limits.ts';
import type { ComponentType, Initializer } from '../stores/component.ts';

/** A named recipe for entities. As a query term it matches those spawned from it, or from a prefab that lists it. */
export interface Prefab<P extends string = never> extends Proves<P> {
  readonly [KIND]: 'prefab';
  readonly name: string;
  /** The number of ids that it keeps for itself. 0 for none. */
  readonly pool: number;
  /** Each component that it lists, itself or through other prefabs, with the values given for it. */
  readonly components: ReadonlyMap<ComponentType, FieldValues>;
  /** The prefabs that it lists, and those that they list. */
  readonly bases: readonly Prefab[];
}

/** What an entity can be made of: a bare component, a component with values, or a prefab. */
export type Ingredient = ComponentType | Initializer | Prefab;

/** The third argument of `definePrefab`. */
export interface PrefabOptions {
  /** Reserves this many ids, whose spawning and despawning only flips bits and writes fields. */
  readonly pool?: number;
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
export function definePrefab<const List extends readonly Ingredient[]>(
  name: string,
  ingredients: List,
  options: PrefabOptions = {},
): Prefab<ProvenByAll<List>> {
  checkName('prefab', name);
  checkOptions(options, ['pool'], `define ${name}`);
  const { pool = 0 } = options;
  checkWhole(pool, 0, MAX_CAPACITY, `set the pool of ${name}`);
  demand(Array.isArray(ingredients), `define ${name}`, ingredients, 'an array of components and prefabs');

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
  return vouch(Object.freeze({ [KIND]: 'prefab', name, pool, components, bases: [...bases] }));
}

export function isIngredient(value: unknown): boolean {
  const kind = kindOf(value);
  return kind === 'initializer' || kind === 'component' || kind === 'prefab';
}
