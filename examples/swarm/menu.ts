import {
  arrange,
  Button,
  Caption,
  Hud,
  Layer,
  Layout,
  Menu,
  Panel,
  Rectangle,
  TextBox,
  TextShadow,
  type World,
} from 'able-ecs';

export const FONT = 'Figtree Variable, system-ui, sans-serif';
export const GOLD = 0xffe66b;
export const PALE = 0xcfd8ff;

/** A button of a menu. */
export interface Choice {
  readonly name: string;
  readonly label: string;
  readonly key?: string;
}

const CARD = [Layout({ gap: 14, padding: 30 }), Panel({ image: 'card', scale: 0.5 }), Layer({ index: 10 })];
const HEADING = [
  Caption({ size: 54, bold: true, color: GOLD, font: FONT }),
  TextShadow({ x: 0, y: 4, color: 0xb4530a }),
];
const NOTE = Caption({ size: 20, lineHeight: 1.55, color: PALE, font: FONT });
const PILL = [Rectangle({ width: 400, height: 62, cornerRadius: 16 }), Panel({ image: 'pill', scale: 0.5 })];

/** Spawns a card in the middle of the screen. */
export function showMenu(world: World, title: string, lines: readonly string[], choices: readonly Choice[]): void {
  arrange(world, world.spawn(Menu, ...CARD, Hud({ anchorX: 0.5, anchorY: 0.5 })), [
    world.spawn(...HEADING, Caption({ text: title })),
    ...(lines.length > 0 ? [world.spawn(NOTE, Caption({ text: lines.join('\n') }), TextBox({ width: 430 }))] : []),
    ...choices.map(({ name, label: text, key = '' }) =>
      world.spawn(...PILL, Button({ name, key }), Caption({ text, size: 26, bold: true, font: FONT })),
    ),
  ]);
}
