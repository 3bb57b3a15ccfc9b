import { undoHistory, type Entity, type World } from 'able-ecs';
import { Editor, Item, Slide } from './components.ts';
import { showSlide, slideIndex, slidesOf } from './slides.ts';

/** Makes a change as part of a gesture, such as a drag or typing, that is undone as one. */
export function gesture(world: World, label: string, change: () => void): void {
  const editor = world.resource(Editor);
  const history = undoHistory(world);
  if (editor.gesture !== label) history.beginGroup(label);
  editor.gesture = label;
  history.record(label, change);
}

export function endGesture(world: World): void {
  world.resource(Editor).gesture = '';
  undoHistory(world).endGroup();
}

/** Goes to where something changed, so that no undo passes unseen. */
function reveal(world: World, changed: readonly Entity[] | null): void {
  if (changed === null) return;
  const editor = world.resource(Editor);
  const touched = new Set(changed.map((one) => (world.has(one, Slide) ? one : world.parent(one))));
  const isElsewhere = touched.size > 0 && !touched.has(editor.slide);
  showSlide(world, isElsewhere ? slidesOf(world).findIndex((slide) => touched.has(slide)) : slideIndex(world));
  const items = changed.filter((one) => world.has(one, Item) && world.isEnabled(one));
  if (items.length === 1) editor.selected = items[0];
}

export function undo(world: World): void {
  endGesture(world);
  reveal(world, undoHistory(world).undo());
}

export function redo(world: World): void {
  endGesture(world);
  reveal(world, undoHistory(world).redo());
}
