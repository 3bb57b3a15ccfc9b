import type { TextureSource } from 'pixi.js';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { DrawOrder } from '../../src/draw/draw-order.ts';
import { BLEND_MODES, DrawFlag } from '../../src/draw/items.ts';
import type { Pass, PassPainter } from '../../src/draw/passes.ts';
import type { ListPacker } from './list-packer.ts';
import { storeColor } from './packed-color.ts';
import { IN_DEVICE_PIXELS, QUAD_WORDS, SLOT_SHIFT } from './quad-format.ts';
import { KEEP_TARGET, Stage, TRANSPARENT } from './stage.ts';

const PASS_BLENDS = [...BLEND_MODES, 'keep', 'erase'];

/** Cuts a frame's batches wherever the pass, the blend mode or the clip box changes. */
export class PassPacker implements PassPainter {
  private readonly order = new DrawOrder();
  private readonly stages: Stage[] = [];
  private stageCount = 0;
  /** The first stage of each pass that is open, and of the canvas. */
  private readonly opened: Stage[] = [];
  private depth = 0;
  private readonly packer: ListPacker;
  private readonly canvas: HTMLCanvasElement;

  constructor(packer: ListPacker, canvas: HTMLCanvasElement) {
    this.packer = packer;
    this.canvas = canvas;
  }

  pack(list: DrawList): void {
    const { packer } = this;
    packer.startFrame();
    this.stageCount = this.depth = 0;
    const stage = (this.opened[0] = this.addStage(list, null));
    stage.clear = list.background & 0xffffff;
    this.enter(stage);
    if (list.passes) list.passes.paint(list, this);
    else this.items(list, this.sort(list), 0, list.count);
    packer.endFrame(list);
  }

  sort(list: DrawList): Int32Array {
    return this.order.sort(list);
  }

  open({ list, image, isApart, background }: Pass): void {
    const outer = this.opened[this.depth];
    const { width, height } = image ?? outer.target ?? this.canvas;
    const isOwn = image !== null || isApart;
    const stage = this.addStage(list, isOwn ? this.packer.targets.open(width, height, image) : outer.target);
    const { a, e, f } = stage.placement.screen;
    if (!image) stage.box.copy(outer.box);
    stage.box.cut(
      Math.round(e),
      Math.round(f),
      Math.round(e + list.view.width * a),
      Math.round(f + list.view.height * a),
    );
    stage.clear = background >= 0 ? background : isOwn ? TRANSPARENT : KEEP_TARGET;
    this.enter((this.opened[++this.depth] = stage));
  }

  items(list: DrawList, order: Int32Array, start: number, end: number): void {
    const { packer } = this;
    if (!list.hasEffects) return packer.pack(list, order, start, end);
    const { blend, clip, flash, flags } = list;
    while (start < end) {
      const item = order[start];
      const isFlashed = flash[item] > 0;
      let next = start + 1;
      for (; next < end && !isFlashed; next++) {
        const other = order[next];
        if (blend[other] !== blend[item] || clip[other] !== clip[item] || flash[other] > 0) break;
        if (clip[item] !== 0 && (flags[other] ^ flags[item]) & DrawFlag.screen) break;
      }
      packer.restyle(list, item);
      if (isFlashed) packer.packFlashed(list, order, start);
      else packer.pack(list, order, start, next);
      start = next;
    }
  }

  object(list: DrawList, item: number, name: string): void {
    const { batches, targets } = this.packer;
    const outer = this.opened[this.depth];
    const { width, height } = outer.target ?? this.canvas;
    // pixi knows nothing of our boxes and blending, so an object that needs either is drawn apart first.
    const isApart = list.camera !== 0 || list.clip[item] !== 0 || list.blend[item] !== 0;
    const stage = this.addStage(list, isApart ? targets.open(width, height, null) : outer.target);
    if (isApart) stage.clear = TRANSPARENT;
    stage.name = name;
    stage.item = item;
    this.enter(stage);
    this.resume();
    if (!isApart) return;
    this.packer.restyle(list, item);
    this.show(stage.target!);
    batches.finish();
  }

  close({ image, isApart, filter, blend }: Pass): void {
    const { batches, targets } = this.packer;
    const stage = this.opened[this.depth--];
    let picture = stage.target!;
    if (filter !== '') {
      const filtered = this.addStage(stage.list, targets.open(picture.width, picture.height, null));
      filtered.box.copy(stage.box);
      filtered.clear = TRANSPARENT;
      filtered.name = filter;
      filtered.source = picture;
      this.enter(filtered);
      targets.close(picture);
      picture = filtered.target!;
    }
    this.resume();
    if (image) return targets.close(picture);
    if (!isApart) return;
    batches.blend = PASS_BLENDS.indexOf(blend);
    batches.box.copy(stage.box);
    this.show(picture);
    this.resume();
  }

  private addStage(list: DrawList, target: TextureSource | null): Stage {
    const stage = (this.stages[this.stageCount++] ??= new Stage());
    const { width, height } = target ?? this.canvas;
    stage.list = list;
    stage.placement.update(list);
    stage.target = target;
    stage.source = null;
    stage.clear = KEEP_TARGET;
    stage.name = '';
    stage.box.left = stage.box.top = 0;
    stage.box.right = width;
    stage.box.bottom = height;
    return stage;
  }

  private enter(stage: Stage): void {
    if (this.stageCount > 1) this.packer.batches.finish();
    this.packer.enter(stage);
  }

  /** Goes on with the pass that is open. */
  private resume(): void {
    const { list, target, box } = this.opened[this.depth];
    const stage = this.addStage(list, target);
    stage.box.copy(box);
    this.enter(stage);
  }

  /** Lays a scratch texture over the target, pixel on pixel, and gives it back. */
  private show(picture: TextureSource): void {
    const { batches, targets } = this.packer;
    const { quads, details } = batches;
    const slot = batches.slotOf(picture);
    const at = details.take(8);
    details.floats.fill(0, at, at + 8);
    details.floats[at + 2] = details.floats[at + 3] = details.floats[at + 6] = details.floats[at + 7] = 1;
    const quad = quads.take(QUAD_WORDS);
    quads.floats[quad] = quads.floats[quad + 1] = quads.floats[quad + 4] = 0;
    quads.floats[quad + 2] = picture.width;
    quads.floats[quad + 3] = picture.height;
    quads.integers[quad + 5] = at >> 2;
    storeColor(quads.integers, quad + 6, 0xffffff, 255);
    quads.integers[quad + 7] = IN_DEVICE_PIXELS | (slot << SLOT_SHIFT);
    targets.close(picture);
  }
}
