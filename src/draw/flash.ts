import type { DrawList } from './draw-list.ts';
import { RUN, SPRITE, TEXT } from './items.ts';

/** Whether a flash mixes its pixels, and not just the colour of its fill. Only so do emoji become silhouettes. */
export function flashesAsPicture(list: DrawList, item: number): boolean {
  if (list.kind[item] !== TEXT) return list.kind[item] === SPRITE || list.kind[item] > RUN;
  return list.strokeWidth[item] === 0 || list.strokeColor[item] === list.flashColor[item];
}

/** How far an item has gone towards its flash colour, from 0 to 255. */
export function flashByte(list: DrawList, item: number): number {
  return (Math.min(1, Math.max(0, list.flash[item])) * 255 + 0.5) | 0;
}

/** An item's colour, mixed with that of its flash. */
export function flashedColor(list: DrawList, item: number): number {
  const amount = flashByte(list, item);
  let mixed = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const own = (list.color[item] >> shift) & 255;
    mixed |= (own + ((((list.flashColor[item] >> shift) & 255) - own) * amount) / 255 + 0.5) << shift;
  }
  return mixed;
}
