import { ClipBounds, placeClip } from '../../src/draw/clip.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawOrder } from '../../src/draw/draw-order.ts';
import { flashedColor, flashesAsPicture } from '../../src/draw/flash.ts';
import { BLEND_MODES, ELLIPSE, GLOW_FLAG, MESH, RECTANGLE, SPRITE, TEXT } from '../../src/draw/items.ts';
import type { Pass, PassPainter } from '../../src/draw/passes.ts';
import { Placement } from '../../src/draw/placement.ts';
import { expandRuns } from '../../src/draw/sprite-run.ts';
import { EffectWriter, rectangle, type StyleAttribute } from './effects.ts';
import { hex, number } from './markup.ts';
import { MeshWriter } from './mesh.ts';
import { boxElement, pathElement, textElement } from './shapes.ts';
import type { SpriteWriter } from './sprites.ts';

/** Writes a list as SVG elements, in CSS pixels of its surface. */
export class PictureWriter implements PassPainter {
  private readonly order = new DrawOrder();
  private readonly placement = new Placement();
  private readonly meshes = new MeshWriter();
  private readonly sprites: SpriteWriter;
  private readonly effects: EffectWriter;
  /** The elements of each pass that is open. */
  private opened: string[][] = [];

  constructor(sprites: SpriteWriter, style: StyleAttribute) {
    this.sprites = sprites;
    this.effects = new EffectWriter(sprites.prefix, style);
  }

  write(list: DrawList): string {
    const { view } = list;
    this.sprites.tints.clear();
    this.effects.clear();
    const [width, height] = [view.surfaceWidth, view.surfaceHeight].map(number);
    const elements = [`<rect width="${width}" height="${height}" fill="${hex(list.background)}"/>`];
    this.opened = [elements];
    if (list.passes) list.passes.paint(list, this);
    else this.items(list, this.sort(list), 0, list.count);
    if (view.logicalWidth > 0 || view.logicalHeight > 0) {
      const { screen } = this.place(list);
      const [x, y, across, down] = [screen.e, screen.f, view.width * screen.a, view.height * screen.d].map(number);
      const outline = `M0 0H${width}V${height}H0ZM${x} ${y}h${across}v${down}H${x}Z`;
      elements.push(`<path d="${outline}" fill-rule="evenodd" fill="${hex(list.letterboxColor)}"/>`);
    }
    const quality = `text-rendering="geometricPrecision"${list.pixelArt ? ' image-rendering="pixelated"' : ''}`;
    return `<g ${quality}>\n${[...this.sprites.tints.values(), ...this.effects.definitions, ...elements].join('\n')}\n</g>`;
  }

  sort(list: DrawList): Int32Array {
    expandRuns(list);
    return this.order.sort(list);
  }

  open(): void {
    this.opened.push([]);
  }

  items(list: DrawList, order: Int32Array, start: number, end: number): void {
    this.place(list);
    const elements = this.opened.at(-1)!;
    for (let i = start; i < end; i++) {
      const element = list.hasEffects ? this.styled(list, order[i]) : this.element(list, order[i]);
      if (element) elements.push(element);
    }
  }

  close({ list, image, background, blend }: Pass): void {
    const { a, e, f } = this.place(list).screen;
    const box = { left: e, top: f, right: e + list.view.width * a, bottom: f + list.view.height * a };
    const backdrop = background < 0 ? '' : rectangle(box, ` fill="${hex(background)}"`);
    const content = backdrop + this.opened.pop()!.join('\n');
    const outer = this.opened.at(-1)!;
    if (image)
      outer.push(`<defs><g id="${this.sprites.drawnId(image)}">${this.effects.clipped(content, box)}</g></defs>`);
    else if (blend !== 'keep' && blend !== 'erase')
      outer.push(this.effects.blended(this.effects.clipped(content, box), blend));
    else outer.push(this.effects.masked(outer.splice(0).join('\n'), content, box, blend === 'erase'));
  }

  private place(list: DrawList): Placement {
    const { placement } = this;
    placement.update(list);
    for (const matrix of [placement.world, placement.screen]) {
      for (const part of ['a', 'b', 'c', 'd', 'e', 'f'] as const) matrix[part] /= list.view.pixelRatio;
    }
    return placement;
  }

  private styled(list: DrawList, item: number): string {
    const color = list.color[item];
    const isPicture = flashesAsPicture(list, item);
    if (!isPicture) list.color[item] = flashedColor(list, item);
    let element = this.element(list, item);
    list.color[item] = color;
    if (element === '') return '';
    if (isPicture && list.flash[item] > 0) element = this.effects.flashed(element, list, item);
    if (list.clip[item] !== 0) {
      const box = new ClipBounds();
      placeClip(list, item, this.placement, box);
      element = this.effects.clipped(element, box);
    }
    return this.effects.blended(element, BLEND_MODES[list.blend[item] & 3]);
  }

  private element(list: DrawList, item: number): string {
    const matrix = this.placement.ofItem(list, item);
    const { a, b, c, d, e, f } = matrix;
    if (!(list.alpha[item] > 0 && Number.isFinite(a + b + c + d + e + f))) return '';
    switch (list.kind[item]) {
      case SPRITE:
        return this.sprites.element(list, item, matrix);
      case RECTANGLE:
      case ELLIPSE:
        return boxElement(list, item, matrix, list.flags[item] & GLOW_FLAG ? this.effects.glow(list, item) : undefined);
      case TEXT:
        return textElement(list, item, matrix);
      case MESH:
        return this.meshes.element(list, item, matrix);
      default:
        return pathElement(list, item, matrix);
    }
  }
}
