import type { DrawList } from '../../src/draw/draw-list.ts';
import { flashByte } from '../../src/draw/flash.ts';
import type { BlendMode } from '../../src/draw/items.ts';
import type { Bounds } from '../../src/maths/plane.ts';
import { hex, number, opacity } from './markup.ts';

const GLOW_STOPS = 16;

const area = ({ left, top, right, bottom }: Bounds): string =>
  `x="${number(left)}" y="${number(top)}" width="${number(right - left)}" height="${number(bottom - top)}"`;

export const rectangle = (box: Bounds, look = ''): string => `<rect ${area(box)}${look}/>`;

/** Where a group's one style is written. A page's security policy may refuse `style`, so there a script applies it. */
export type StyleAttribute = 'style' | 'data-style';

/** Wraps elements in blends, clips, masks and flashes. Each definition is written once a frame. */
export class EffectWriter {
  readonly definitions: string[] = [];
  private readonly ids = new Map<string, string>();
  private readonly prefix: string;
  private readonly style: StyleAttribute;

  constructor(prefix: string, style: StyleAttribute) {
    this.prefix = prefix;
    this.style = style;
  }

  clear(): void {
    this.definitions.length = 0;
    this.ids.clear();
  }

  blended(content: string, mode: BlendMode): string {
    if (mode === 'normal') return content;
    return `<g ${this.style}="mix-blend-mode:${mode === 'add' ? 'plus-lighter' : mode}">${content}</g>`;
  }

  clipped(content: string, box: Bounds): string {
    return `<g clip-path="${this.define('clipPath', `>${rectangle(box)}`)}" ${this.style}="isolation:isolate">${content}</g>`;
  }

  /** Keeps the content where the mask is opaque or, if it erases, where it is not. */
  masked(content: string, mask: string, box: Bounds, erases: boolean): string {
    const [shade, other] = erases ? [0x000000, '#fff'] : [0xffffff, '#000'];
    const shapes = `${rectangle(box, ` fill="${other}"`)}${this.mixed(mask, shade, 1)}`;
    return `<g mask="${this.define('mask', ` maskUnits="userSpaceOnUse" ${area(box)}>${shapes}`)}">${content}</g>`;
  }

  flashed(content: string, list: DrawList, item: number): string {
    return this.mixed(content, list.flashColor[item], flashByte(list, item) / 255);
  }

  /** The attributes that fill a light. */
  glow(list: DrawList, item: number): string {
    const stops = Array.from({ length: GLOW_STOPS + 1 }, (_, index) => {
      const way = index / GLOW_STOPS;
      return `<stop offset="${way}" stop-color="${hex(list.color[item])}" stop-opacity="${number(1 - way * way * (3 - 2 * way))}"/>`;
    });
    return ` fill="${this.define('radialGradient', `>${stops.join('')}`)}"${opacity('fill-opacity', list.alpha[item])}`;
  }

  private mixed(content: string, color: number, amount: number): string {
    const [red, green, blue] = [16, 8, 0].map((shift) => number((((color >> shift) & 255) / 255) * amount));
    const rest = number(1 - amount);
    const values = `${rest} 0 0 0 ${red} 0 ${rest} 0 0 ${green} 0 0 ${rest} 0 ${blue} 0 0 0 1 0`;
    // The room is for outlines, which lie outside an element's box.
    const room = 'x="-1" y="-1" width="3" height="3" color-interpolation-filters="sRGB"';
    return `<g filter="${this.define('filter', ` ${room}><feColorMatrix values="${values}"/>`)}">${content}</g>`;
  }

  /** `rest` is what follows the id, up to the closing tag. */
  private define(tag: string, rest: string): string {
    let id = this.ids.get(rest);
    if (id === undefined) {
      this.ids.set(rest, (id = `${this.prefix}effect${this.ids.size}`));
      this.definitions.push(`<${tag} id="${id}"${rest}</${tag}>`);
    }
    return `url(#${id})`;
  }
}
