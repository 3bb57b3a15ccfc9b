import { Caption, Panel, TextShadow } from 'able-ecs';

export const CREAM = 0xfff1d6;
export const GOLD = 0xffd27a;
export const PALE = 0xb4acdc;

export const CARD = Panel({ image: 'panels', frame: 0 });
export const PLANK = Panel({ image: 'panels', frame: 1 });

/** Words in the game's own font, which is sharp at 10 and its multiples. */
export const words = (text: string, color = CREAM, size = 10) =>
  [
    Caption({ text, color, size, font: 'font', lineHeight: 0 }),
    TextShadow({ x: 0, y: size / 10, color: 0x120e22, alpha: 1 }),
  ] as const;
