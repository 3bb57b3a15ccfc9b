import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawOrder } from '../../src/draw/draw-order.ts';
import { ELLIPSE, MESH, RECTANGLE, SPRITE, TEXT } from '../../src/draw/items.ts';
import { Placement } from '../../src/draw/placement.ts';
import { expandRuns } from '../../src/draw/sprite-run.ts';
import { hex, number } from './markup.ts';
import { MeshWriter } from './mesh.ts';
import { boxElement, pathElement, textElement } from './shapes.ts';
import type { SpriteWriter } from './sprites.ts';

/** Writes a list as SVG elements, in CSS pixels of its surface. */
export class PictureWriter {
  private readonly order = new DrawOrder();
  private readonly placement = new Placement();
  private readonly meshes = new MeshWriter();
  private readonly sprites: SpriteWriter;

  constructor(sprites: SpriteWriter) {
    this.sprites = sprites;
  }

  write(list: DrawList): string {
    expandRuns(list);
    const { view } = list;
    const { world, screen } = this.placement;
    this.placement.update(list);
    for (const matrix of [world, screen]) {
      for (const part of ['a', 'b', 'c', 'd', 'e', 'f'] as const) matrix[part] /= view.pixelRatio;
    }
    this.sprites.tints.clear();
    const [width, height] = [view.surfaceWidth, view.surfaceHeight].map(number);
    const elements = [`<rect width="${width}" height="${height}" fill="${hex(list.background)}"/>`];
    const order = this.order.sort(list);
    for (let i = 0; i < list.count; i++) {
      const element = this.element(list, order[i]);
      if (element) elements.push(element);
    }
    if (view.logicalWidth > 0 || view.logicalHeight > 0) {
      const [x, y, across, down] = [screen.e, screen.f, view.width * screen.a, view.height * screen.d].map(number);
      const outline = `M0 0H${width}V${height}H0ZM${x} ${y}h${across}v${down}H${x}Z`;
      elements.push(`<path d="${outline}" fill-rule="evenodd" fill="${hex(list.letterboxColor)}"/>`);
    }
    const quality = `text-rendering="geometricPrecision"${list.pixelArt ? ' image-rendering="pixelated"' : ''}`;
    return `<g ${quality}>\n${[...this.sprites.tints.values(), ...elements].join('\n')}\n</g>`;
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
        return boxElement(list, item, matrix);
      case TEXT:
        return textElement(list, item, matrix);
      case MESH:
        return this.meshes.element(list, item, matrix);
      default:
        return pathElement(list, item, matrix);
    }
  }
}
