import { Canvas, INK, sheetOf } from '../platformer/canvas.ts';
import { bat, hero, slash, slime, villager, warden } from './figures.ts';
import { beacon, brazier, chest, cinder, crystal, gate, house, icons, lostHeart, oak, sign } from './props.ts';
import { TILE } from './terrain.ts';

const WIDTH = 256;
const FACINGS = ['down', 'up', 'side'] as const;
const MILLISECONDS: Record<string, number> = {
  slash: 55,
  keeper: 700,
  fisher: 800,
  child: 350,
  slime: 170,
  warden: 220,
};

const PICTURES: Record<string, Canvas[]> = {
  house: [house()],
  beacon: [beacon()],
  'beacon lit': [0, 1, 2, 3].map(beacon),
  oak: [oak()],
  warden: [0, 1, 0, -1].map(warden),
  slash: [0, 1, 2].map(slash),
  gate: [gate(false)],
  door: [gate(true)],
  brazier: [brazier()],
  'brazier lit': [0, 1, 2, 3].map(brazier),
  ...Object.fromEntries(FACINGS.map((facing) => [`stand ${facing}`, [hero(facing, 0)]])),
  ...Object.fromEntries(
    FACINGS.map((facing) => [`walk ${facing}`, [1, 0, -1, 0].map((stride) => hero(facing, stride))]),
  ),
  ...Object.fromEntries(
    (['keeper', 'fisher', 'child'] as const).map((name) => [name, [villager(name, 0), villager(name, 1)]]),
  ),
  slime: [0, 1, 2, 1].map(slime),
  bat: [-1, 0, 1, 0].map(bat),
  cinder: [0, 1].map(cinder),
  chest: [chest(false)],
  'chest open': [chest(true)],
  sign: [sign()],
  crystal: [crystal()],
  'lost heart': [lostHeart()],
  ...icons,
};

/** A part of a sheet. */
export type Place = { x: number; y: number; w: number; h: number };

/** Every figure and prop, as Aseprite exports them. Each starts on the grid, so that LDtk can show it too. */
export function drawSprites(): { sheet: Canvas; atlas: object; places: Record<string, Place> } {
  const frames: { filename: string; frame: Place; duration: number }[] = [];
  const frameTags = [];
  let [x, y, bottom] = [0, 0, 0];
  for (const [name, pictures] of Object.entries(PICTURES)) {
    frameTags.push({ name, from: frames.length, to: frames.length + pictures.length - 1, direction: 'forward' });
    for (const [i, { width: w, height: h }] of pictures.entries()) {
      if (x + w > WIDTH) [x, y] = [0, bottom];
      frames.push({
        filename: i === 0 ? name : `${name} ${i}`,
        frame: { x, y, w, h },
        duration: MILLISECONDS[name] ?? 110,
      });
      x += w;
      bottom = Math.max(bottom, y + Math.ceil(h / TILE) * TILE);
    }
  }
  const sheet = new Canvas(WIDTH, bottom);
  for (const [i, picture] of Object.values(PICTURES).flat().entries())
    sheet.stamp(picture, frames[i].frame.x, frames[i].frame.y);
  const meta = { image: 'sprites.png', size: { w: WIDTH, h: bottom }, frameTags };
  return {
    sheet,
    atlas: { frames, meta },
    places: Object.fromEntries(frames.map(({ filename, frame }) => [filename, frame])),
  };
}

/** A frame whose colours go from its edge inwards. */
function framed(colors: readonly number[]): Canvas {
  return new Canvas(TILE).paint((x, y) => {
    const [across, down] = [Math.min(x, TILE - 1 - x), Math.min(y, TILE - 1 - y)];
    const ring = Math.min(across, down, across + down - 2);
    return ring < 0 ? undefined : colors[Math.min(ring, colors.length - 1)];
  });
}

/** A card and a button, to be drawn in nine slices. */
export function drawPanels(): Canvas {
  const button = framed([0x120e22, 0x4a4488]).box(2, 1, 12, 1, 0x7a74c0).box(2, 14, 12, 1, 0x322c64);
  return sheetOf([framed([0x120e22, 0xf2cc7a, 0x9c6640, INK, 0x201a3a]), button], 2);
}
