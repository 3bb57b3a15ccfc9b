import type { Fields } from '../files/fields.ts';
import type { TiledColor } from './types.ts';

/** Reads `#RRGGBB`, `#AARRGGBB` or `#RGB`, with or without the sign. An absent or empty one is null. */
export function readColor(fields: Fields, key: string): TiledColor | null {
  let digits = fields.text(key, '').trim().replace(/^#/, '');
  if (digits === '') return null;
  if (digits.length === 3) digits = digits.replace(/./g, '$&$&');
  if (!/^(?:[\da-f]{2}){3,4}$/i.test(digits)) throw fields.wrong(key, 'a colour such as #RRGGBB or #AARRGGBB');
  const alpha = digits.length === 8 ? parseInt(digits.slice(0, 2), 16) / 255 : 1;
  return { color: parseInt(digits.slice(-6), 16), alpha };
}

/** The effect of two tints together. */
export function multiplyColors(a: TiledColor, b: TiledColor): TiledColor {
  let color = 0;
  for (const shift of [16, 8, 0]) {
    color |= Math.round((((a.color >> shift) & 255) * ((b.color >> shift) & 255)) / 255) << shift;
  }
  return { color, alpha: a.alpha * b.alpha };
}
