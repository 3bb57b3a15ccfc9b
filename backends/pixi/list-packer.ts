import type { TextureSource } from 'pixi.js';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { ClipBounds, placeClip } from '../../src/draw/clip.ts';
import { flashedColor, flashesAsPicture } from '../../src/draw/flash.ts';
import { DrawFlag, ELLIPSE, MESH, POLYGON, RECTANGLE, RUN, SPRITE, TEXT } from '../../src/draw/items.ts';
import { Placement } from '../../src/draw/placement.ts';
import type { BrowserFiles } from '../loading/browser-files.ts';
import { Batches } from './batches.ts';
import { packFlash } from './flash-packer.ts';
import { Path } from './path.ts';
import { PolygonPacker } from './polygon-packer.ts';
import { RunTexture } from './run-texture.ts';
import { packBox, packStroke } from './shape-packer.ts';
import { SpritePacker } from './sprite-packer.ts';
import type { Stage } from './stage.ts';
import { Targets } from './targets.ts';
import { TextPacker } from './text-packer.ts';

/** Turns the items of a draw list into batches of quads, back to front. */
export class ListPacker {
  readonly batches: Batches;
  readonly targets = new Targets();
  readonly text: TextPacker;
  private readonly sprites: SpritePacker;
  private readonly polygons: PolygonPacker;
  private placement = new Placement();
  /** The clip box of the open batch: negative if it is on the screen. */
  private clip = 0;
  private readonly clipBounds = new ClipBounds();
  private runCount = 0;
  private readonly path = new Path();
  private readonly runs: (RunTexture | undefined)[] = [];
  private readonly maxTextureSize: number;

  constructor(files: BrowserFiles<TextureSource>, maxTextureSize: number) {
    this.maxTextureSize = maxTextureSize;
    this.batches = new Batches(maxTextureSize);
    this.sprites = new SpritePacker(this.batches, files, this.targets);
    this.polygons = new PolygonPacker(this.batches);
    this.text = new TextPacker(this.batches);
  }

  startFrame(): void {
    this.batches.clear();
    this.targets.startFrame();
    this.polygons.triangulator.nextFrame();
    this.text.cache.startFrame();
    this.runCount = 0;
  }

  /** Goes on in another stage. The batch must be empty. */
  enter(stage: Stage): void {
    const { batches } = this;
    batches.stage = stage;
    batches.blend = this.clip = 0;
    batches.box.copy(stage.box);
    this.placement = stage.placement;
  }

  /** Goes on with the blend mode and the clip box of an item. */
  restyle(list: DrawList, item: number): void {
    const { batches, clipBounds: bounds } = this;
    const clip = list.flags[item] & DrawFlag.screen ? -list.clip[item] | 0 : list.clip[item];
    if (clip === this.clip && list.blend[item] === batches.blend) return;
    batches.finish();
    batches.blend = list.blend[item] & 3;
    batches.box.copy(batches.stage.box);
    this.clip = clip;
    if (clip === 0) return;
    placeClip(list, item, this.placement, bounds);
    batches.box.cut(
      Math.round(bounds.left),
      Math.round(bounds.top),
      Math.round(bounds.right),
      Math.round(bounds.bottom),
    );
  }

  /** Packs the items from `order[start]` up to `order[end]`. */
  pack(list: DrawList, order: Int32Array, start: number, end: number): void {
    for (let next = start; next < end;) {
      if (list.kind[order[next]] === SPRITE) next = this.sprites.pack(list, order, next, end);
      else this.packItem(list, order[next++]);
    }
  }

  packFlashed(list: DrawList, order: Int32Array, place: number): void {
    const { batches } = this;
    const { count, quads } = batches;
    const item = order[place];
    const firstWord = quads.length;
    const color = list.color[item];
    // What has a plain fill takes the mixed colour. The shader mixes pictures.
    const isPicture = flashesAsPicture(list, item);
    if (!isPicture) list.color[item] = flashedColor(list, item);
    this.pack(list, order, place, place + 1);
    list.color[item] = color;
    if (isPicture) packFlash(batches, list, item, firstWord, count);
  }

  endFrame(list: DrawList): void {
    const { batches } = this;
    this.text.cache.endFrame();
    batches.finish();
    if (list.view.logicalWidth > 0 || list.view.logicalHeight > 0) {
      this.enter(batches.stage);
      this.polygons.packBars(list, this.placement.screen);
      batches.finish();
    }
  }

  destroy(): void {
    this.batches.quads.source.destroy();
    this.batches.details.source.destroy();
    this.text.cache.pages.destroy();
    this.targets.destroy();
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
      this.sprites.packRun(
        list,
        list.runs[list.source[item]],
        (this.runs[this.runCount++] ??= new RunTexture(this.maxTextureSize)),
      );
    } else if (kind === MESH) {
      batches.finish(item);
    } else {
      path.read(list, item);
      if (kind === POLYGON) this.polygons.pack(list, item, path, this.placement.ofItem(list, item));
      packStroke(batches, list, item, path, kind === POLYGON ? list.strokeColor[item] : list.color[item]);
    }
  }
}
