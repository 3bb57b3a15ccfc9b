import { Button } from '../../components/hud.ts';
import { Collider } from '../../components/physics.ts';
import { Caption, Fillable, Outline, Sprite } from '../../components/pictures.ts';
import { Circle, Rectangle, SHAPES, Square } from '../../components/shapes.ts';
import { MapObject } from '../../components/tiles.ts';
import { Layout, LayoutItem, Panel } from '../../components/widgets.ts';
import { entitiesOf, membersOf, perWorld, stepState } from '../../src/extend.ts';
import type { ComponentType, Selector, World } from '../../src/index.ts';
import { contactSides } from '../physics/contact-sides.ts';
import { rigidSlot } from '../physics/rigid-slot.ts';

/** Goes by the components in use: asking about another would change what the world has met. */
function met(world: World, components: readonly ComponentType[]): ComponentType[] {
  return world.components().filter((component) => components.includes(component));
}

/** Whether it has members, and not one of them has any of the components. */
function allLack(world: World, selector: Selector, components: readonly ComponentType[]): boolean {
  const others = met(world, components).map((component) => membersOf(world, component).all);
  const { active } = membersOf(world, selector);
  const used = active.subarray(0, entitiesOf(world).wordCount);
  return used.some(Boolean) && !others.some((other) => used.some((word, index) => word & other[index]));
}

/** The sides of contacts that have had a member with a `Collider`. Those that are left may rightly lack one. */
const touchers = perWorld(() => new Set<Selector>());

/** Gives a function to call after each step, since a bullet or a coin may come and go between two looks. */
export function watchColliders(world: World): () => void {
  const sides = contactSides(world);
  const known = touchers(world);
  const entities = entitiesOf(world);
  const listOpen = () =>
    met(world, [Collider]).flatMap((component) => {
      const colliders = membersOf(world, component).all;
      return [...sides]
        .filter((side) => !known.has(side))
        .map((side) => ({ side, members: membersOf(world, side).active, colliders }));
    });
  let watched: ReturnType<typeof listOpen> = [];
  return () => {
    if (watched.length + known.size !== sides.size) watched = listOpen();
    for (let i = 0; i < watched.length; i++) {
      const { side, members, colliders } = watched[i];
      for (let word = 0; word < entities.wordCount; word++) if (members[word] & colliders[word]) known.add(side);
    }
  };
}

/** One message for each kind of entity that is meant to touch or to be seen, and cannot. */
export function* missingComponents(world: World): Generator<string> {
  const rigid = rigidSlot(world).side;
  if (rigid?.hasShapeless())
    yield 'A dynamic RigidBody has no shape, and falls through everything. Give it one, such as a Circle.';
  for (const side of contactSides(world)) {
    if (!stepState(world).runs('findContacts') && rigid === null)
      yield 'No contacts are found in this world. Call collisionPlugin(world).';
    if (!touchers(world).has(side) && allLack(world, side, [Collider]))
      yield `Nothing with ${side.name} can touch. Give it a Collider.`;
  }
  for (const buttons of met(world, [Button])) {
    if (!allLack(world, buttons, [Rectangle, Square, Circle, Sprite]) || allLack(world, buttons, [Caption])) continue;
    yield 'No Button can be clicked: a Caption has no area. Give it a Rectangle.';
  }
  if (!stepState(world).runs('drawShapes')) return;
  for (const shape of met(world, SHAPES)) {
    if (!allLack(world, shape, [Fillable, Outline, Collider, Button, Sprite, MapObject, Layout, LayoutItem, Panel]))
      continue;
    yield `No ${shape.name} is drawn. Give it a Fillable or an Outline.`;
  }
  for (const paint of met(world, [Fillable, Outline])) {
    if (!allLack(world, paint, [...SHAPES, Caption, Sprite, Layout])) continue;
    yield `No ${paint.name} is drawn. Give it a shape, such as a Circle.`;
  }
}
