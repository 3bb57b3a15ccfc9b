import { Caption, Circle, Fillable, Layer, Outline, Position, Rectangle, Sprite } from 'able-ecs';
import type { Ingredient, Inputs, World } from 'able-ecs';
import { images } from './art.ts';
import { Pressable, Slide } from './components.ts';
import { ButtonItem, CaptionItem, CircleItem, ImageItem, RectangleItem } from './prefabs.ts';
import { CORAL, GOLD, INK, MINT, PAPER, VIOLET, WHITE } from './theme.ts';

const LILAC = 0xc9c3f5;
const SLATE = 0x5c5888;
const MARGIN = 88;

type Look = Inputs<typeof Caption.fields>;
type Action = typeof Pressable.fields.action.default;

function caption(x: number, y: number, text: string, size: number, color: number, look: Look = {}): Ingredient[] {
  return [CaptionItem, Position({ x, y }), Caption({ text, size, color, ...look })];
}

function heading(y: number, text: string, size: number, color: number, bold = true): Ingredient[] {
  return caption(MARGIN, y, text, size, color, { anchorX: 0, bold, lineHeight: bold ? 1.1 : 1.4 });
}

function rectangle(x: number, y: number, width: number, height: number, color: number): Ingredient[] {
  return [RectangleItem, Position({ x, y }), Rectangle({ width, height }), Fillable({ color })];
}

function circle(x: number, y: number, radius: number, color: number, alpha = 1): Ingredient[] {
  return [CircleItem, Position({ x, y }), Circle({ radius }), Fillable({ color, alpha })];
}

function image(x: number, y: number, name: string, width: number): Ingredient[] {
  const size = { width, height: (width * images[name].height) / images[name].width };
  return [ImageItem, Position({ x, y }), Rectangle(size), Sprite({ image: name, ...size })];
}

function button(x: number, y: number, text: string, action: Action, color: number): Ingredient[] {
  return [ButtonItem, Position({ x, y }), Pressable({ action }), Caption({ text, color }), Outline({ color })];
}

function animal(x: number, name: string, capabilities: string, weight: string): Ingredient[][] {
  return [
    [...rectangle(x, 404, 344, 372, WHITE), Outline({ color: 0xe0dcf7, width: 2 })],
    image(x, 332, name.toLowerCase(), 168),
    caption(x, 458, name, 36, INK, { bold: true }),
    caption(x, 506, capabilities, 22, VIOLET, { bold: true }),
    caption(x, 546, weight, 21, SLATE),
  ];
}

function label(x: number, name: string, fillable: boolean): Ingredient[] {
  return caption(x, 510, `${name}\n${fillable ? 'Fillable' : 'not Fillable'}`, 22, fillable ? MINT : LILAC);
}

const title = [
  circle(950, 360, 276, VIOLET, 0.28),
  circle(950, 360, 210, VIOLET, 0.45),
  circle(1180, 118, 22, MINT),
  circle(730, 600, 14, GOLD),
  image(950, 360, 'blocks', 380),
  rectangle(MARGIN + 36, 150, 72, 10, GOLD),
  heading(252, 'able-ecs', 124, WHITE),
  heading(384, 'Ask what a thing can do,\nnot what it is.', 42, LILAC, false),
  button(MARGIN + 120, 524, 'Take the tour', 'next', GOLD),
  heading(650, 'Everything on this slide is an entity. Drag something.', 22, LILAC, false),
];

const capabilities = [
  heading(98, 'Capabilities, not classes', 60, INK),
  heading(162, 'A penguin needs no new code. It has what a fish has, and what a bird has.', 26, SLATE, false),
  ...animal(260, 'Fish', 'Body + Divable', 'dives, and has no wings'),
  ...animal(640, 'Bird', 'Body + HasWings', 'has wings, and cannot dive'),
  ...animal(1020, 'Penguin', 'Body + both', 'has wings, and dives'),
  button(MARGIN + 120, 652, 'Back', 'previous', SLATE),
  button(1072, 652, 'Next', 'next', VIOLET),
];

const filling = [
  heading(98, 'Only some things are Fillable', 60, WHITE),
  heading(162, 'Press Fill all. Then tick Fillable on the caption, and press it again.', 26, LILAC, false),
  rectangle(178, 364, 180, 160, VIOLET),
  circle(408, 364, 84, GOLD),
  caption(640, 364, 'Hello', 60, WHITE, { bold: true }),
  image(872, 364, 'fish', 168),
  [...button(1102, 364, 'Press me', 'count', WHITE), Rectangle({ width: 180 })],
  label(178, 'Rectangle', true),
  label(408, 'Circle', true),
  label(640, 'Caption', false),
  label(872, 'Image', false),
  label(1102, 'Button', false),
  button(MARGIN + 120, 652, 'Start again', 'first', LILAC),
  button(1072, 652, 'Fill all', 'fillAll', CORAL),
];

/** Spawns the deck that the editor starts with. */
export function spawnDeck(world: World): void {
  for (const [order, items] of [title, capabilities, filling].entries()) {
    const slide = world.spawn(Slide({ order, background: items === capabilities ? PAPER : INK }));
    for (const [order, item] of items.entries()) world.setParent(world.spawn(...item, Layer({ order })), slide);
  }
}
