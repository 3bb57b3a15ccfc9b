import { Caption, Circle, definePrefab, Fillable, Outline, Rectangle, Sprite } from 'able-ecs';
import { Item, Pressable } from './components.ts';
import { FONT, GOLD, VIOLET } from './theme.ts';

// Only rectangles and circles are Fillable from the start.

export const CaptionItem = definePrefab('Caption', [Item, Caption({ text: 'Your words here', size: 44, font: FONT })]);

export const ButtonItem = definePrefab('Button', [
  Item,
  Pressable,
  Rectangle({ width: 240, height: 64, cornerRadius: 32 }),
  Outline({ width: 3 }),
  Caption({ text: 'Press me', size: 24, font: FONT, bold: true }),
]);

export const RectangleItem = definePrefab('Rectangle', [
  Item,
  Rectangle({ width: 280, height: 180, cornerRadius: 20 }),
  Fillable({ color: VIOLET }),
]);

export const CircleItem = definePrefab('Circle', [Item, Circle({ radius: 90 }), Fillable({ color: GOLD })]);

/** Its rectangle shows once it is Fillable, as a plate behind the picture. */
export const ImageItem = definePrefab('Image', [
  Item,
  Rectangle({ width: 200, height: 200, cornerRadius: 20 }),
  Sprite({ image: 'penguin', width: 200, height: 200 }),
]);

export const KINDS = [CaptionItem, ButtonItem, RectangleItem, CircleItem, ImageItem];
