import { Caption, Fillable, Layer, Outline, Position, Sprite, undoHistory } from 'able-ecs';
import type { Entity, Prefab, World } from 'able-ecs';
import { Fill, Reorder } from './commands.ts';
import { Editor, Item, Pressable, Slide } from './components.ts';
import { showSlide, slideIndex } from './slides.ts';
import { HEIGHT, inkOn, WIDTH } from './theme.ts';

/** The seconds for which a pressed button glows. */
export const GLOW = 0.35;

export function selectedItem(world: World): Entity<'Item' | 'Position' | 'Layer'> | null {
  const { selected } = world.resource(Editor);
  return selected !== null && world.has(selected, Item) ? selected : null;
}

/** Selects the item above the selected one or, after the top one, the lowest. */
export function selectNext(world: World): void {
  const { order } = world.store(Layer);
  const { slide } = world.resource(Editor);
  const items = slide === null ? [] : world.children(slide).sort((a, b) => order[world.id(a)] - order[world.id(b)]);
  const selected = selectedItem(world);
  world.resource(Editor).selected = items[items.findIndex((item) => item === selected) + 1] ?? items[0] ?? null;
}

/** Puts a new item on top of the slide in view, and selects it. */
export function addItem(world: World, kind: Prefab<'Item' | 'Position' | 'Layer'>): void {
  const editor = world.resource(Editor);
  const { slide } = editor;
  if (slide === null || !world.has(slide, Slide)) return;
  undoHistory(world).record(`Add ${kind.name.toLowerCase()}`, () => {
    const { background, added } = world.get(slide, Slide);
    const offset = (added % 8) * 24;
    const item = world.spawn(kind, Position({ x: WIDTH / 2 + offset, y: HEIGHT / 2 + offset }));
    world.set(slide, Slide, { added: added + 1 });
    world.setParent(item, slide);
    if (world.has(item, Caption)) world.set(item, Caption, { color: inkOn(background) });
    if (world.has(item, Outline)) world.set(item, Outline, { color: inkOn(background) });
    Reorder.bind(world)(item, { front: true });
    editor.selected = item;
  });
}

/** Gives or takes the capability. A shape that would show nothing without its fill gets an outline. */
export function setFillable(world: World, item: Entity, fillable: boolean): void {
  undoHistory(world).record(fillable ? 'Make Fillable' : 'Remove Fillable', () => {
    if (fillable) return void world.add(item, Fillable({ color: world.resource(Editor).paint }));
    const color = world.tryGet(item, Fillable)?.color;
    world.remove(item, Fillable);
    if (!isVisibleUnfilled(world, item)) world.add(item, Outline({ color, width: 4 }));
  });
}

function isVisibleUnfilled(world: World, item: Entity): boolean {
  return [Caption, Sprite, Outline].some((component) => world.has(item, component));
}

/** Recolours what is Fillable on the slide in view, and nothing else. Returns how many that is. */
export function fillAll(world: World): number {
  return undoHistory(world).record('Fill all', () => Fill.bind(world).all({ color: world.resource(Editor).paint }));
}

export function press(world: World, button: Entity<'Pressable'>): void {
  const { action, presses } = world.get(button, Pressable);
  Object.assign(world.resource(Editor), { pressed: button, glow: GLOW });
  if (action === 'count') world.set(button, Pressable, { presses: Math.min(presses + 1, 1e9) });
  else if (action === 'fillAll') fillAll(world);
  else if (action === 'first') showSlide(world, 0);
  else showSlide(world, slideIndex(world) + (action === 'next' ? 1 : -1));
}
