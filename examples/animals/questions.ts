import type { EntityRef, World } from 'able-ecs';
import { Body, Divable, HasWings, Weight } from './capabilities.ts';
import { Look, Named } from './components.ts';

/** A specimen's name, or else something like "Fish 17". */
export function nameOf(world: World, animal: EntityRef): string {
  if (world.has(animal, Named)) return world.get(animal, Named).name;
  const [kind] = (world.tryGet(animal, Look)?.picture ?? 'animal').split('-');
  return `${kind[0].toUpperCase()}${kind.slice(1)} ${world.id(animal)}`;
}

/** Any animal can be asked. Without the check, `get` would not compile. */
export function askWingSpan(world: World, animal: EntityRef): string {
  const name = nameOf(world, animal);
  if (!world.has(animal, HasWings)) return `${name} has no wings.`;
  return `${name} has a wing span of ${tidy(world.get(animal, HasWings).span)} m.`;
}

/** Any animal can be asked. */
export function askDepth(world: World, animal: EntityRef): string {
  const name = nameOf(world, animal);
  if (!world.has(animal, Divable)) return `${name} cannot dive.`;
  return `${name} dives to ${tidy(world.get(animal, Divable).depth)} m.`;
}

/** The named specimens, with null for a capability that is absent. */
export function describeSpecimens(world: World) {
  return [...world.query(Named, Body, Weight)].map((id) => ({
    name: world.get(id, Named).name,
    length: tidy(world.get(id, Body).length),
    span: world.has(id, HasWings) ? tidy(world.get(id, HasWings).span) : null,
    depth: world.has(id, Divable) ? tidy(world.get(id, Divable).depth) : null,
    weight: tidy(world.get(id, Weight).value),
  }));
}

/** Drops the digits that an f32 does not have. */
function tidy(value: number): number {
  return Number(value.toPrecision(6));
}
