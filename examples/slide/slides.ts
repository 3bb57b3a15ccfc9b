import { clamp, undoHistory, type Entity, type Id, type World } from 'able-ecs';
import { Editor, Slide } from './components.ts';

/** The slides, in the order in which they are shown. */
export function slidesOf(world: World): Entity<'Slide'>[] {
  const { order } = world.store(Slide);
  const slides: Id<'Slide'>[] = [];
  // Not a query: within one run of a system that would leave out a slide that the same run has added.
  for (let index = 1, left = world.count; left > 0; index++) {
    const id = index as Id;
    if (world.isAlive(id)) left--;
    if (world.has(id, Slide) && world.parent(id) === null) slides.push(id);
  }
  return slides.sort((a, b) => order[a] - order[b]).map((id) => world.entity(id));
}

/** The place of the slide in view, from 0. */
export function slideIndex(world: World): number {
  const { slide } = world.resource(Editor);
  return slidesOf(world).findIndex((other) => other === slide);
}

/** Enables the items of one slide only, so that queries, commands and drawing see no others. */
export function showSlide(world: World, index: number): void {
  const editor = world.resource(Editor);
  const slides = slidesOf(world);
  const shown = slides[clamp(index, 0, slides.length - 1)];
  editor.slide = shown ?? null;
  if (editor.selected !== null && world.parent(editor.selected) !== shown) editor.selected = null;
  for (const slide of slides) {
    for (const item of world.children(slide)) {
      if (slide === shown) world.enable(item);
      else world.disable(item);
    }
  }
}

function renumber(world: World, slides: readonly Entity<'Slide'>[]): void {
  slides.forEach((slide, order) => world.set(slide, Slide, { order }));
}

/** Adds an empty slide after the one in view. */
export function addSlide(world: World): void {
  const index = slideIndex(world) + 1;
  undoHistory(world).record('New slide', () => {
    renumber(world, slidesOf(world).toSpliced(index, 0, world.spawn(Slide)));
    showSlide(world, index);
  });
}

/** Deletes the slide in view, unless it is the only one. Its items go with it. */
export function deleteSlide(world: World): void {
  const [slides, index] = [slidesOf(world), slideIndex(world)];
  if (slides.length === 1) return;
  undoHistory(world).record('Delete slide', () => {
    world.despawn(slides[index]);
    showSlide(world, index);
  });
}

/** Moves the slide in view towards the end of the deck or, by a negative count, the start. */
export function shiftSlide(world: World, by: number): void {
  const [slides, index] = [slidesOf(world), slideIndex(world)];
  const shifted = slides.toSpliced(index, 1).toSpliced(Math.max(0, index + by), 0, slides[index]);
  undoHistory(world).record('Move slide', () => renumber(world, shifted));
}
