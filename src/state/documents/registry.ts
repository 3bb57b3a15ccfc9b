import { demand, KIND, kindOf } from '../../checks/definitions.ts';
import { AbleError, show } from '../../checks/errors.ts';
import type { Prefab } from '../../ecs/prefabs/prefab.ts';
import type { RelationType } from '../../ecs/relations/relation.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { ResourceType } from '../../ecs/stores/resource.ts';

type Definition = Prefab | ComponentType | RelationType | ResourceType;

/** The prefabs, components, relations and resources that a file may name. */
export interface Registry {
  readonly [KIND]: 'registry';
  /** By name. */
  readonly prefabs: ReadonlyMap<string, Prefab>;
  /** By name. */
  readonly components: ReadonlyMap<string, ComponentType>;
  /** By name. */
  readonly relations: ReadonlyMap<string, RelationType>;
  /** By name. */
  readonly resources: ReadonlyMap<string, ResourceType>;
  /** The prefab of that name, to spawn. Throws if there is none, and lists those there are. */
  prefab(name: string): Prefab;
}

/** Such as `one of Bird, Fish`. */
export function oneOf(known: ReadonlyMap<string, unknown>): string {
  const names = [...known.keys()].sort();
  return names.length === 0 ? 'one that is registered' : `one of ${names.slice(0, 30).join(', ')}`;
}

/** Collects definitions by name, with all that they list, require or need. It may list other registries. */
export function defineRegistry(definitions: readonly (Definition | Registry)[]): Registry {
  demand(Array.isArray(definitions), 'define a registry', definitions, 'an array of prefabs, components and resources');
  const prefabs = new Map<string, Prefab>();
  const components = new Map<string, ComponentType>();
  const relations = new Map<string, RelationType>();
  const resources = new Map<string, ResourceType>();

  function enter<D extends Definition>(byName: Map<string, D>, one: D, brought: readonly Definition[]): void {
    const known = byName.get(one.name);
    if (known === one) return;
    if (known) {
      const message = `Cannot register the ${one[KIND]} ${one.name}: the registry has another of that name. Rename one.`;
      throw new AbleError('DUPLICATE_NAME', message);
    }
    byName.set(one.name, one);
    brought.forEach(add);
  }

  function add(one: Definition | Registry): void {
    const known = ['prefab', 'component', 'relation', 'resource', 'registry'].includes(kindOf(one) ?? '');
    demand(known, 'define a registry', one, 'prefabs, components, relations, resources and registries');
    if (one[KIND] === 'prefab') enter(prefabs, one, [...one.bases, ...one.components.keys(), ...one.needs]);
    else if (one[KIND] === 'component') enter(components, one, one.requires);
    else if (one[KIND] === 'relation') enter(relations, one, []);
    else if (one[KIND] === 'resource') enter(resources, one, []);
    else for (const byName of [one.prefabs, one.components, one.relations, one.resources]) byName.forEach(add);
  }

  function prefab(name: string): Prefab {
    const found = prefabs.get(name);
    if (found) return found;
    throw new AbleError('UNKNOWN_NAME', `Cannot find the prefab ${show(name)}. Pass ${oneOf(prefabs)}.`);
  }

  definitions.forEach(add);
  return Object.freeze({ [KIND]: 'registry' as const, prefabs, components, relations, resources, prefab });
}
