import { Button, Caption, Fillable, Hud, HudState, Layer, Outline, Position, Rectangle, type World } from 'able-ecs';

export const FONT = 'Figtree Variable, system-ui, sans-serif';
export const INK = 0x2b1d3a;
export const CREAM = 0xfff1d6;

/** A button of a menu. */
export interface Choice {
  readonly name: string;
  readonly label: string;
  readonly key?: string;
}

const ROW = 30;
const LINE = 13;

/** Spawns a card a little above the middle of the screen, with the focus on its first button. */
export function showMenu(world: World, title: string, lines: readonly string[], choices: readonly Choice[]): void {
  const height = 46 + lines.length * LINE + choices.length * ROW;
  const at = (y: number, index: number) => [
    Hud({ anchorX: 0.5, anchorY: 0.45 }),
    Position({ y: y - height / 2 }),
    Layer({ index }),
  ];
  world.spawn(
    ...at(height / 2, 10),
    Rectangle({ width: 190, height, cornerRadius: 6 }),
    Fillable({ color: INK, alpha: 0.92 }),
    Outline({ color: CREAM, width: 1 }),
  );
  world.spawn(...at(22, 11), Caption({ text: title, size: 24, bold: true, color: 0xffa552, font: FONT }));
  lines.forEach((text, i) =>
    world.spawn(...at(45 + i * LINE, 11), Caption({ text, size: 9, color: CREAM, font: FONT })),
  );

  const buttons = choices.map(({ name, label, key = '' }, i) =>
    world.spawn(
      ...at(56 + lines.length * LINE + i * ROW, 11),
      Button({ name, key }),
      Rectangle({ width: 130, height: 26, cornerRadius: 4 }),
      Fillable({ color: 0x11867a }),
      Caption({ text: label, size: 11, bold: true, font: FONT }),
    ),
  );
  world.resource(HudState).focus = buttons[0];
}

/** A click takes the focus away. This gives it back to the menu, if there is one, so that keys go on working. */
export function refocusMenu(world: World): void {
  const first = [...world.query(Button)].find((id) => world.get(id, Button).focusable);
  if (first !== undefined) world.resource(HudState).focus = world.entity(first);
}
