import type { TextureSource } from 'pixi.js';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawOrder } from '../../src/draw/draw-order.ts';
import { ELLIPSE, MESH, POLYGON, RECTANGLE, RUN, SPRITE, TEXT } from '../../src/draw/items.ts';
import { Placement } from '../../src/draw/placement.ts';
import type { BrowserFiles } from '../loading/browser-files.ts';
import { Batches } from './batches.ts';
import { Path } from './path.ts';
import { PolygonPacker } from './polygon-packer.ts';
import { RunTexture } from './run-texture.ts';
import { packBox, packStroke } from './shape-packer.ts';
import { SpritePacker } from './sprite-packer.ts';
import { TextPacker } from './text-packer.ts';

/** Turns a draw list into batches of quads, back to front. */
export class ListPacker {
  readonly batches: Batches;
  readonly placement = new Placement();
  readonly text: TextPacker;
  private readonly sprites: SpritePacker;
  private readonly polygons: PolygonPacker;
  private readonly order = new DrawOrder();
  private readonly path = new Path();
  private readonly runs: (RunTexture | undefined)[] = [];
  private readonly maxTextureSize: number;

  constructor(files: BrowserFiles<TextureSource>, maxTextureSize: number) {
    this.maxTextureSize = maxTextureSize;
    this.batches = new Batches(maxTextureSize);
    this.sprites = new SpritePacker(this.batches, files);
    this.polygons = new PolygonPacker(this.batches);
    this.text = new TextPacker(this.batches);
  }

  pack(list: DrawList): void {
    const { batches } = this;
    const order = this.order.sort(list);
    this.placement.update(list);
    batches.clear();
    this.polygons.triangulator.nextFrame();
    this.text.cache.startFrame();
    for (let next = 0; next < list.count;) {
      if (list.kind[order[next]] === SPRITE) next = this.sprites.pack(list, order, next);
      else this.packItem(list, order[next++]);
    }
    this.text.cache.endFrame();
    batches.finish();
    if (list.view.logicalWidth > 0 || list.view.logicalHeight > 0) {
      this.polygons.packBars(list, this.placement.screen);
      batches.finish();
    }
  }

  destroy(): void {
    this.batches.quads.source.destroy();
    this.batches.details.source.destroy();
    this.text.cache.pages.destroy();
    for (const run of this.runs) run?.source?.destroy();
  }

  private packItem(list: DrawList, item: number): void {
    const { batches, path } = this;
    const kind = list.kind[item];
    if (!(list.alpha[item] > 0)) return;
    if (kind === RECTANGLE || kind === ELLIPSE) {
      packBox(batches, list, item);
    } else if (kind === TEXT) {
      this.text.pack(list, item, this.placement.ofItem(list, item));
    } else if (kind === RUN) {
      const index = list.source[item];
      this.sprites.packRun(list, list.runs[index], (this.runs[index] ??= new RunTexture(this.maxTextureSize)));
    } else if (kind === MESH) {
      batches.finish(item);
    } else {
      path.read(list, item);
      if (kind === POLYGON) this.polygons.pack(list, item, path, this.placement.ofItem(list, item));
      packStroke(batches, list, item, path, kind === POLYGON ? list.strokeColor[item] : list.color[item]);
    }
  }
}
