import { Circle, defineSystem, Rectangle, type EntityRef, type World } from 'able-ecs';
import { Editor, Slide } from './components.ts';
import { CircleItem } from './prefabs.ts';
import { showSlide, slidesOf } from './slides.ts';

// The inspector can break two rules of a deck: there is a slide in view, and an item has at most one shape.

export function hasTwoShapes(world: World, item: EntityRef): boolean {
  return world.has(item, Circle) && world.has(item, Rectangle);
}

/** Restores both rules, on every slide. A shape that was added takes the place of the one that an item came with. */
export function mend(world: World): void {
  const { slide } = world.resource(Editor);
  if (slide === null || !world.has(slide, Slide)) {
    for (const item of slide === null ? [] : world.children(slide)) world.disable(item);
    if (slidesOf(world).length === 0) world.spawn(Slide);
    showSlide(world, 0);
  }
  for (const item of slidesOf(world).flatMap((one) => [one, ...world.children(one)])) {
    if (hasTwoShapes(world, item)) world.remove(item, world.has(item, CircleItem) ? Circle : Rectangle);
  }
}

/** Mends the deck when what is in view breaks a rule. */
export const mendDeck = defineSystem('mendDeck', (world) => {
  const editor = world.resource(Editor);
  const doubled = world.query(Circle, Rectangle);
  return () => {
    if (editor.slide === null || !world.has(editor.slide, Slide) || doubled.count > 0) mend(world);
  };
});
