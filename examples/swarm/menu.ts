import { Button, Caption, Fillable, Hud, HudState, Layer, Outline, Position, Rectangle, type World } from 'able-ecs';

export const FONT = 'Figtree Variable, system-ui, sans-serif';
export const GOLD = 0xffe66b;
export const PALE = 0xcfd8ff;

/** A button of a menu. */
export interface Choice {
  readonly name: string;
  readonly label: string;
  readonly key?: string;
}

const ROW = 76;
const LINE = 32;

/** Spawns a card in the middle of the screen, with the focus on its first button. */
export function showMenu(world: World, title: string, lines: readonly string[], choices: readonly Choice[]): void {
  const height = 136 + lines.length * LINE + choices.length * ROW;
  const at = (y: number, index: number) => [
    Hud({ anchorX: 0.5, anchorY: 0.5 }),
    Position({ y: y - height / 2 }),
    Layer({ index }),
  ];
  world.spawn(
    ...at(height / 2, 10),
    Rectangle({ width: 480, height, cornerRadius: 28 }),
    Fillable({ color: 0x0b0e24, alpha: 0.86 }),
    Outline({ color: 0x39427e, width: 2 }),
  );
  world.spawn(...at(62, 11), Caption({ text: title, size: 54, bold: true, color: GOLD, font: FONT }));
  lines.forEach((text, i) =>
    world.spawn(...at(120 + i * LINE, 11), Caption({ text, size: 22, color: PALE, font: FONT })),
  );

  const buttons = choices.map(({ name, label, key = '' }, i) =>
    world.spawn(
      ...at(152 + lines.length * LINE + i * ROW, 11),
      Button({ name, key }),
      Rectangle({ width: 400, height: 62, cornerRadius: 16 }),
      Fillable({ color: 0x4338ca }),
      Caption({ text: label, size: 26, bold: true, font: FONT }),
    ),
  );
  world.resource(HudState).focus = buttons[0];
}

/** A click takes the focus away. This gives it back to the menu, if there is one, so that keys go on working. */
export function refocusMenu(world: World): void {
  const first = [...world.query(Button)].find((id) => world.get(id, Button).focusable);
  if (first !== undefined) world.resource(HudState).focus = world.entity(first);
}
