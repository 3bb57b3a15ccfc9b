import { Button } from '../../components/hud.ts';
import { Collider } from '../../components/physics.ts';
import { Caption, Fillable, Outline, Sprite } from '../../components/pictures.ts';
import { Circle, Rectangle, SHAPES, Square } from '../../components/shapes.ts';
import { MapObject } from '../../components/tiles.ts';
import { forEachBit, hasBit } from '../../src/ecs/memory/bits.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { ComponentType } from '../../src/ecs/stores/component.ts';
import type { Store } from '../../src/ecs/stores/store.ts';
import type { World } from '../../src/ecs/world.ts';
import { contactSides } from '../physics/contact-sides.ts';
import { runsSystem } from './missing-plugins.ts';

/** Goes by the stores that exist: making one would change what the world has met. */
function storesOf(world: World, components: readonly ComponentType[]): Store[] {
  return partsOf(world).stores.list.filter(({ component }) => component !== null && components.includes(component));
}

/** Whether the store has members, and not one of them has any of the components. */
function allLack(world: World, store: Store, components: readonly ComponentType[]): boolean {
  const others = storesOf(world, components);
  let [isUsed, isFound] = [false, false];
  forEachBit(store.active.words, partsOf(world).entities.wordCount, (id) => {
    isUsed = true;
    isFound ||= others.some(({ members }) => hasBit(members, id));
  });
  return isUsed && !isFound;
}

/** One message for each kind of entity that is meant to touch or to be seen, and cannot. */
export function* missingComponents(world: World): Generator<string> {
  for (const side of contactSides(world)) {
    if (!runsSystem(world, 'findContacts')) yield 'No contacts are found in this world. Call collisionPlugin(world).';
    if (allLack(world, side, [Collider])) yield `Nothing with ${side.layout.name} can touch. Give it a Collider.`;
  }
  for (const buttons of storesOf(world, [Button])) {
    if (!allLack(world, buttons, [Rectangle, Square, Circle, Sprite]) || allLack(world, buttons, [Caption])) continue;
    yield 'No Button can be clicked: a Caption has no area. Give it a Rectangle.';
  }
  if (!runsSystem(world, 'drawShapes')) return;
  for (const shape of storesOf(world, SHAPES)) {
    if (!allLack(world, shape, [Fillable, Outline, Collider, Button, Sprite, MapObject])) continue;
    yield `No ${shape.layout.name} is drawn. Give it a Fillable or an Outline.`;
  }
  for (const paint of storesOf(world, [Fillable, Outline])) {
    if (!allLack(world, paint, [...SHAPES, Caption, Sprite])) continue;
    yield `No ${paint.layout.name} is drawn. Give it a shape, such as a Circle.`;
  }
}
