import { f64, u8 } from '../../ecs/fields/numbers.ts';
import { text } from '../../ecs/fields/others.ts';
import { defineTable } from '../../ecs/stores/table.ts';

/** The bits of `state`. */
export const HELD = 1;
export const PRESSED = 2;
export const RELEASED = 4;

/** A row for each button that is down or just went up, each value that is not 0, and each pointer that was seen. */
export const Controls = defineTable(
  'Input',
  {
    name: text(),
    player: u8(),
    state: u8(),
    value: f64(),
    x: f64(),
    y: f64(),
    screenX: f64(),
    screenY: f64(),
    startX: f64(),
    startY: f64(),
  },
  { capacity: 256 },
);

/** A pointer is also a button: `Pointer`, `Pointer1` and so on. */
export function pointerName(index?: number): string {
  return `Pointer${index || ''}`;
}
