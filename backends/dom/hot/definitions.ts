import { KIND } from '../../../src/checks/definitions.ts';
import type { Prefab } from '../../../src/ecs/prefabs/prefab.ts';
import type { RelationType } from '../../../src/ecs/relations/relation.ts';
import type { ComponentType } from '../../../src/ecs/stores/component.ts';
import type { World } from '../../../src/ecs/world.ts';
import { listPrefabs, listRelations } from '../../../src/world/reflection/definitions.ts';

export type Definition = ComponentType | RelationType | Prefab;

const NOTED = Symbol.for('able-ecs.definitions');

const keyOf = (definition: Definition): string => `${definition[KIND]} ${definition.name}`;

/** The page's newest definition of each name that is the game's own, and all the earlier ones. */
function noted(): { newest: Map<string, Definition>; all: WeakSet<Definition> } {
  return ((globalThis as { [NOTED]?: ReturnType<typeof noted> })[NOTED] ??= { newest: new Map(), all: new WeakSet() });
}

/** A save may hold what the new scene has not met yet. */
export function noteDefinitions(define: (...all: unknown[]) => Definition): typeof define {
  return (...all) => {
    const definition = define(...all);
    noted().newest.set(keyOf(definition), definition);
    noted().all.add(definition);
    return definition;
  };
}

export const metBy = (world: World): Definition[] => [
  ...world.components(),
  ...listRelations(world),
  ...listPrefabs(world),
];

/** Today's form of the definitions that an earlier world had met, and this one has not. */
export function unmetBy(world: World, earlier: readonly Definition[]): Definition[] {
  const { newest, all } = noted();
  const met = new Map(metBy(world).map((one) => [keyOf(one), one]));
  const today = (one: Definition): Definition => met.get(keyOf(one)) ?? (all.has(one) ? newest.get(keyOf(one))! : one);
  // One that was deleted from the code is made of definitions that have been replaced.
  const isWhole = (one: Definition): boolean => partsOf(one).every((part) => today(part) === part && isWhole(part));
  return earlier
    .filter((one) => !met.has(keyOf(one)) && (one[KIND] !== 'prefab' || all.has(one)))
    .map(today)
    .filter(isWhole);
}

function partsOf(definition: Definition): readonly Definition[] {
  if (definition[KIND] === 'prefab') return [...definition.components.keys(), ...definition.bases];
  return definition[KIND] === 'component' ? definition.requires : [];
}
