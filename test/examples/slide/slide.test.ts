import { expect, test } from 'vitest';
import { Caption, Circle, Fillable, Position, Rectangle, Sprite, undoHistory } from 'able-ecs';
import { Delete, Reorder } from '../../../examples/slide/commands.ts';
import { Editor, Item, Pressable } from '../../../examples/slide/components.ts';
import { exportSvg, openDeck, saveDeck } from '../../../examples/slide/files.ts';
import { itemAt } from '../../../examples/slide/hit.ts';
import { addItem, fillAll, selectedItem, setFillable } from '../../../examples/slide/items.ts';
import { ButtonItem, CircleItem, ImageItem, KINDS, RectangleItem } from '../../../examples/slide/prefabs.ts';
import scene from '../../../examples/slide/scene.ts';
import { addSlide, deleteSlide, shiftSlide, showSlide, slideIndex } from '../../../examples/slide/slides.ts';
import { redo, undo } from '../../../examples/slide/undo.ts';

/** An empty slide, to which one item of each given kind is added. The first lies at 640, 360. */
function slideWith(...kinds) {
  const world = scene.createWorld({ kernels: 'portable' });
  addSlide(world);
  const items = kinds.map((kind) => (addItem(world, kind), selectedItem(world)));
  return { world, items };
}

function drag(world, ...points) {
  for (const [index, [x, y]] of points.entries()) {
    world.input.point(x, y, index === 0 ? true : undefined);
    world.step(1 / 60);
  }
  world.input.point(...points.at(-1), false);
  world.step(1 / 60);
}

test('Fill all recolours exactly the Fillable items, a caption too once it is ticked', () => {
  const { world, items } = slideWith(...KINDS);
  const fills = () => items.map((item) => world.tryGet(item, Fillable)?.color);
  world.resource(Editor).paint = 1;
  expect(fillAll(world)).toBe(2);
  expect(fills()).toEqual([undefined, undefined, 1, 1, undefined]);
  setFillable(world, items[0], true);
  world.resource(Editor).paint = 2;
  fillAll(world);
  expect(fills()).toEqual([2, undefined, 2, 2, undefined]);
  expect(world.get(items[0], Caption).color).not.toBe(2);
});

test('a finger on a small screen presses a button though it slips, and grips a corner from further off', () => {
  const { world, items } = slideWith(ButtonItem);
  world.input.send('finger', 5);
  drag(world, [640, 360], [648, 367]);
  expect([world.get(items[0], Pressable).presses, world.get(items[0], Position)]).toEqual([1, { x: 640, y: 360 }]);
  world.input.send('finger', 5);
  drag(world, [800, 430], [920, 428]);
  expect(world.get(items[0], Rectangle)).toMatchObject({ width: 400, height: 100 });
});

test('a drag is one undo', () => {
  const { world, items } = slideWith(RectangleItem);
  drag(world, [650, 370], [700, 400], [750, 470]);
  expect(world.get(items[0], Position)).toEqual({ x: 740, y: 460 });
  undo(world);
  expect([world.get(items[0], Position), undoHistory(world).undoLabel]).toEqual([{ x: 640, y: 360 }, 'Add rectangle']);
});

test.each([
  [RectangleItem, [780, 450], [900, 470], Rectangle, { width: 400, height: 200 }, { x: 700, y: 370 }],
  [CircleItem, [550, 270], [530, 300], Circle, { radius: 100 }, { x: 630, y: 350 }],
  [ImageItem, [740, 460], [840, 400], Sprite, { width: 300, height: 300 }, { x: 690, y: 410 }],
])('dragging a corner resizes about the opposite one (%#)', (kind, from, to, component, size, middle) => {
  const { world, items } = slideWith(kind);
  drag(world, from, to);
  expect(world.get(items[0], component)).toMatchObject(size);
  expect(world.get(items[0], Position)).toEqual(middle);
});

test('a click presses a button and a drag does not, and reordering changes what is hit', () => {
  const { world, items } = slideWith(ButtonItem, RectangleItem);
  expect(itemAt(world, 640, 360)).toBe(items[1]);
  Reorder.bind(world)(items[1], { front: false });
  drag(world, [640, 360]);
  drag(world, [640, 360], [700, 360]);
  expect(world.get(items[0], Pressable).presses).toBe(1);
});

test('undo goes to the slide that changed, and brings back a deleted slide whole', () => {
  const { world, items } = slideWith(CircleItem, ImageItem);
  const whole = saveDeck(world);
  Delete.bind(world)(items[0]);
  showSlide(world, 0);
  undo(world);
  expect([slideIndex(world), selectedItem(world)]).toEqual([1, items[0]]);
  shiftSlide(world, 1);
  deleteSlide(world);
  undo(world);
  undo(world);
  expect(saveDeck(world)).toBe(whole);
  redo(world);
  expect([slideIndex(world), world.query(Item).count]).toEqual([2, 2]);
});

test('a saved deck opens as the same picture, and a bad one changes nothing', () => {
  const { world } = slideWith(...KINDS);
  const [deck, picture] = [saveDeck(world), exportSvg(world)];
  const other = scene.createWorld({ kernels: 'portable' });
  const first = saveDeck(other);
  for (const [from, to] of [
    ['"image": "fish"', '"image": "whale"'],
    ['"parent": 1,', ''],
    ['"Circle": {', '"Rectangle": {}, "Circle": {'],
  ]) {
    expect(() => openDeck(other, deck.replace(from, to))).toThrow(/at entities\[\d+\]/);
    expect(saveDeck(other)).toBe(first);
  }
  openDeck(other, deck);
  showSlide(other, 1);
  expect(exportSvg(other)).toBe(picture);
  showSlide(other, 0);
  undo(other);
  expect(saveDeck(other)).toBe(first);
});
