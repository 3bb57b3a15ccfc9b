import { demand, type LateNames, lateNames } from '../../src/extend.ts';
import { type ComponentType, type Field, listResources, type ResourceType, type World } from '../../src/index.ts';
import { isNumberOrColor } from '../blending/number-column.ts';

/** What a tween's `owner` names. */
export type OwnerType = ComponentType | ResourceType;

export function findComponent(world: World, name: string): ComponentType | undefined {
  return world.components().find((one) => one.name === name);
}

export function findResource(world: World, name: string): ResourceType | undefined {
  return listResources(world).find((one) => one.name === name);
}

/** The resources that loaded tweens run on, and that the world has yet to meet. */
export function lateResources(world: World): LateNames {
  return lateNames(world, 'resource', {
    has: (name) => findResource(world, name) !== undefined,
    keys: () => listResources(world).map(({ name }) => name),
  });
}

export function requireResource(world: World, name: string): ResourceType {
  const type = findResource(world, name);
  const expected =
    'a resource that this world has met: bind it at set-up, or list it in the { components } of the load';
  demand(type !== undefined, 'run a tween on', name, expected);
  return type;
}

/** A number or colour field. Any other is refused. */
export function tweenedField({ name, fields }: OwnerType, field: string): Field {
  demand(isNumberOrColor(fields[field]), `tween a field of ${name}`, field, 'the name of a number or colour field');
  return fields[field];
}
