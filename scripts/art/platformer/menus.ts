import { Canvas, INK, sheetOf } from './canvas.ts';

const SIDE = 16;
const EDGE = 0x1a1024;
const SHINE = 0xf0b070;
const WOOD = 0xb8703c;
/** From the card's edge inwards. */
const FRAME = [EDGE, SHINE, WOOD, 0x7a4428, EDGE, 0x22162f];

/** Paints by the distance from the nearest side and from the nearest end, and cuts the corners off. */
function framed(colorAt: (across: number, down: number, y: number) => number): Canvas {
  return new Canvas(SIDE).paint((x, y) => {
    const [across, down] = [Math.min(x, SIDE - 1 - x), Math.min(y, SIDE - 1 - y)];
    if (across + down < 2) return undefined;
    return across + down === 2 || across * down === 0 ? EDGE : colorAt(across, down, y);
  });
}

function slice(name: string, x: number, border: number) {
  const center = { x: border, y: border, w: SIDE - 2 * border, h: SIDE - 2 * border };
  return { name, keys: [{ frame: 0, bounds: { x, y: 0, w: SIDE, h: SIDE }, center }] };
}

/** A card and a button, with their slices as Aseprite writes them. */
export function drawMenus(): { sheet: Canvas; atlas: object } {
  const card = framed((across, down, y) => {
    if (across === 2 && down === 2) return 0xfff1d6;
    return y === SIDE - 2 ? WOOD : (FRAME[Math.min(across, down)] ?? INK);
  });
  const button = framed((_across, _down, y) => (y === 1 ? 0x3cc0a4 : y >= SIDE - 3 ? 0x0a5a58 : 0x11867a));
  const size = { w: 2 * SIDE, h: SIDE };
  const meta = { image: 'ui.png', size, slices: [slice('card', 0, FRAME.length), slice('button', SIDE, 4)] };
  return {
    sheet: sheetOf([card, button], 2),
    atlas: { frames: [{ filename: 'ui', frame: { x: 0, y: 0, ...size } }], meta },
  };
}
