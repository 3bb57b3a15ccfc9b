import type { PassPainter } from '../../src/extend.ts';
import { DrawFlag } from '../../src/index.ts';
import type { CameraPass } from './camera-pass.ts';
import type { Frame } from './frame.ts';
import { ANY_CAMERA } from './holders.ts';
import { HIDDEN, MASK, OBJECT, OWN, PLACE_SHIFT } from './roles.ts';
import {
  BACKDROP,
  CAMERA_FILTER,
  DARKNESS,
  HUD,
  LAYER_MASK,
  OWN_HUD,
  SCREEN_FILTER,
  Span,
  VIEWPORTS,
  WORLD,
} from './spans.ts';

/** No `LayerRange` has it. */
const NO_LAYER = -(1 << 24);

/** Takes a painter through a frame's passes, and opens and closes spans as it goes from layer to layer. */
export class PassWalker {
  private painter!: PassPainter;
  /** The spans that are open, outermost first. */
  private readonly opened: Span[] = [];
  private depth = 0;
  private readonly stencil = new Span(-1);
  private readonly frame: Frame;

  constructor(frame: Frame) {
    this.frame = frame;
  }

  paint(painter: PassPainter): void {
    const { passes, textureCount, screen } = this.frame;
    this.painter = painter;
    this.depth = 0;
    for (let i = 0; i < textureCount; i++) this.paintCamera(passes[i]);
    this.paintItems(screen);
  }

  private paintCamera(pass: CameraPass): void {
    this.painter.open(pass);
    this.paintItems(pass);
    this.painter.close(pass);
  }

  private paintItems(pass: CameraPass): void {
    const count = this.choose(pass);
    const { list, order } = pass;
    const { layer, flags } = list;
    const base = this.depth;
    const isScreen = pass === this.frame.screen;
    let awaitsViewports = isScreen;
    // The filter of a camera or the screen also takes a picture that has only its background.
    this.enter(pass, base, BACKDROP, NO_LAYER);
    for (let start = 0, end = 0; start < count; start = end) {
      const index = layer[order[start]];
      const space = flags[order[start]] & DrawFlag.screen;
      while (end < count && layer[order[end]] === index && (flags[order[end]] & DrawFlag.screen) === space) end++;
      const zone = space === 0 ? WORLD : index < 0 ? BACKDROP : isScreen ? HUD : OWN_HUD;
      if (zone === HUD && awaitsViewports) {
        this.paintViewports();
        awaitsViewports = false;
      }
      this.enter(pass, base, zone, index);
      this.paintRange(pass, order, start, end);
    }
    if (awaitsViewports) this.paintViewports();
    while (this.depth > base) this.closeSpan(pass);
  }

  private paintViewports(): void {
    const { passes, textureCount, count, screen } = this.frame;
    this.enter(screen, 0, VIEWPORTS, NO_LAYER);
    for (let i = textureCount; i < count; i++) this.paintCamera(passes[i]);
  }

  /** Sorts a pass's items, sets its masks aside, and gives the number of those that it shows. */
  private choose(pass: CameraPass): number {
    const { list, layers } = pass;
    const sorted = this.painter.sort(list);
    const { count, layer, flags, role } = list;
    if (pass.order.length < count) {
      pass.order = new Int32Array(role.length);
      pass.masks = new Int32Array(role.length);
    }
    const { order, masks } = pass;
    const isScreen = pass === this.frame.screen;
    const hasCamera = !isScreen || this.frame.hasMain;
    let shown = (pass.maskCount = 0);
    for (let i = 0; i < count; i++) {
      const item = sorted[i];
      const isOnScreen = (flags[item] & DrawFlag.screen) !== 0;
      if (role[item] & HIDDEN || (!hasCamera && (role[item] & OWN || !isOnScreen))) continue;
      if (role[item] & MASK) masks[pass.maskCount++] = item;
      else if (isOnScreen && role[item] & OWN) order[shown++] = item;
      else if (isOnScreen && layer[item] >= 0 ? isScreen : layers.has(layer[item])) order[shown++] = item;
    }
    return shown;
  }

  private paintRange({ list }: CameraPass, order: Int32Array, start: number, end: number): void {
    const { painter } = this;
    const { names } = this.frame;
    for (let i = names.length > 0 ? start : end; i < end; i++) {
      if (!(list.role[order[i]] & OBJECT)) continue;
      painter.items(list, order, start, i);
      painter.object?.(list, order[i], names[list.source[order[i]]]);
      start = i + 1;
    }
    painter.items(list, order, start, end);
  }

  /** Leaves just those spans open, above `base`, that hold a layer. */
  private enter(pass: CameraPass, base: number, zone: number, layer: number): void {
    const { spans, screen } = this.frame;
    let depth = base;
    for (let i = 0; i < spans.count; i++) {
      const span = spans.sorted[i];
      const { kind, owner } = span;
      if (!(span.zones & zone) || !span.layers.has(layer) || (layer === NO_LAYER && kind > CAMERA_FILTER)) continue;
      if (kind === SCREEN_FILTER ? pass !== screen : owner !== ANY_CAMERA && (owner === 0 || owner !== pass.camera))
        continue;
      if (kind === DARKNESS && span !== spans.darknessOf(pass.camera)) continue;
      if (depth++ < this.depth && this.opened[depth - 1] === span) continue;
      while (this.depth >= depth) this.closeSpan(pass);
      this.opened[this.depth++] = span;
      span.list = pass.list;
      span.camera = pass.camera;
      if (kind <= CAMERA_FILTER) span.background = pass.background;
      this.painter.open(span);
    }
    while (this.depth > depth) this.closeSpan(pass);
  }

  private closeSpan(pass: CameraPass): void {
    const { painter, stencil } = this;
    const span = this.opened[--this.depth];
    if (span.kind === LAYER_MASK) {
      const { list, masks, maskCount } = pass;
      stencil.list = list;
      stencil.camera = pass.camera;
      stencil.blend = span.isInverted ? 'erase' : 'keep';
      painter.open(stencil);
      for (let i = 0; i < maskCount; i++) {
        if (list.role[masks[i]] >> PLACE_SHIFT === span.place) this.paintRange(pass, masks, i, i + 1);
      }
      painter.close(stencil);
    }
    painter.close(span);
  }
}
