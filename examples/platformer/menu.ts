import { arrange, Button, Caption, Hud, Layer, Layout, Menu, Panel, Rectangle, TextShadow, type World } from 'able-ecs';

export const FONT = 'Figtree Variable, system-ui, sans-serif';
export const INK = 0x2b1d3a;
export const CREAM = 0xfff1d6;

/** A button of a menu. */
export interface Choice {
  readonly name: string;
  readonly label: string;
  readonly key?: string;
}

const CARD = [
  Layout({ gap: 4, padding: 12, minWidth: 170 }),
  Panel({ image: 'ui', frame: 'card' }),
  Layer({ index: 10 }),
];
const PLANK = [Rectangle({ width: 130, height: 26, cornerRadius: 3 }), Panel({ image: 'ui', frame: 'button' })];
const BOLD = [Caption({ bold: true, font: FONT }), TextShadow({ x: 0, y: 1 })];

/** Spawns a card a little above the middle of the screen. */
export function showMenu(world: World, title: string, lines: readonly string[], choices: readonly Choice[]): void {
  arrange(world, world.spawn(Menu, ...CARD, Hud({ anchorX: 0.5, anchorY: 0.45 })), [
    world.spawn(...BOLD, Caption({ text: title, size: 24, color: 0xffa552 })),
    ...lines.map((text) => world.spawn(Caption({ text, size: 9, color: CREAM, font: FONT }))),
    ...choices.map(({ name, label: text, key = '' }) =>
      world.spawn(...PLANK, ...BOLD, Button({ name, key }), Caption({ text, size: 11 })),
    ),
  ]);
}
