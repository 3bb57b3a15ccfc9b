import { Darkness, Filtered, LayerRange, Mask } from '../../components/effects.ts';
import { Camera } from '../../components/pictures.ts';
import { hasBit, membersOf, type Pass } from '../../src/extend.ts';
import type { DrawList, World } from '../../src/index.ts';
import { looksOf } from './entity-looks.ts';
import { ANY_CAMERA, Holders } from './holders.ts';
import { layerReader, Layers } from './layers.ts';

// The zones of a picture, back to front, as bits. Only the whole screen has the last two.
export const BACKDROP = 1;
export const WORLD = 2;
export const OWN_HUD = 4;
export const VIEWPORTS = 8;
export const HUD = 16;
const ALL_OF_CAMERA = BACKDROP | WORLD | OWN_HUD;

/** Spans of a lower kind lie around those of a higher one. */
export const SCREEN_FILTER = 0;
export const CAMERA_FILTER = 1;
const LAYER_FILTER = 2;
export const LAYER_MASK = 3;
export const DARKNESS = 4;

/** Layers that are drawn apart, so as to be filtered, masked or blended as a whole. */
export class Span implements Pass {
  list!: DrawList;
  camera = 0;
  readonly image = null;
  readonly isApart = true;
  background = -1;
  blend: Pass['blend'] = 'normal';
  filter = '';
  kind = 0;
  zones = 0;
  readonly layers = new Layers();
  /** The one camera that has it, or `ANY_CAMERA`. */
  owner = ANY_CAMERA;
  isInverted = false;
  /** Its place among all spans, by which its masks name it. */
  readonly place: number;

  constructor(place: number) {
    this.place = place;
  }

  /** Of two spans over the same layer, the wider one lies around the other. */
  isAround(other: Span): boolean {
    const isWhole = Math.min(this.kind, other.kind) < LAYER_FILTER || Math.max(this.kind, other.kind) === DARKNESS;
    const wider = this.layers.to - this.layers.from - (other.layers.to - other.layers.from);
    return isWhole || wider === 0 ? this.kind <= other.kind : wider > 0;
  }
}

/** The spans of a frame. */
export class Spans {
  /** The first `count` are in use, outermost first. */
  readonly sorted: Span[] = [];
  count = 0;
  private readonly all: Span[] = [];
  private readonly holders;
  private readonly readLayers;
  private readonly maskSpans;
  private readonly queries;
  private readonly stores;
  private readonly cameras;
  private readonly ranged;

  constructor(world: World) {
    this.holders = new Holders(world);
    this.readLayers = layerReader(world);
    this.maskSpans = looksOf(world).spans;
    this.queries = { filtered: world.query(Filtered), masks: world.query(Mask), darks: world.query(Darkness) };
    this.stores = {
      ...world.store(Filtered),
      ...world.store(Mask),
      ...world.store(Darkness),
      ...world.store(LayerRange),
    };
    this.cameras = membersOf(world, Camera).all;
    this.ranged = membersOf(world, LayerRange).active;
  }

  read(): void {
    const { filtered, masks, darks } = this.queries;
    this.count = 0;
    for (let i = 0; i < filtered.count; i++) this.readFilter(filtered.ids[i]);
    for (let i = 0; i < masks.count; i++) this.readMask(masks.ids[i]);
    for (let i = 0; i < darks.count; i++) this.readDarkness(darks.ids[i]);
  }

  get hasDarkness(): boolean {
    return this.count > 0 && this.all[this.count - 1].kind === DARKNESS;
  }

  /** A camera has one darkness: that of highest id among those that it sees. */
  darknessOf(camera: number): Span | null {
    for (let place = this.count - 1; place >= 0 && this.all[place].kind === DARKNESS; place--) {
      if (this.all[place].owner === ANY_CAMERA || (camera !== 0 && this.all[place].owner === camera))
        return this.all[place];
    }
    return null;
  }

  private readFilter(id: number): void {
    if (this.stores.filter[id] === '') return;
    const isCamera = hasBit(this.cameras, id);
    const span = this.next(id, isCamera ? CAMERA_FILTER : hasBit(this.ranged, id) ? LAYER_FILTER : SCREEN_FILTER);
    span.filter = this.stores.filter[id];
    if (isCamera) span.owner = id;
    if (span.kind !== LAYER_FILTER) {
      span.zones = isCamera ? ALL_OF_CAMERA : ALL_OF_CAMERA | VIEWPORTS | HUD;
      span.layers.set();
    }
    this.keep(span);
  }

  private readMask(id: number): void {
    const span = this.next(id, LAYER_MASK);
    span.isInverted = this.stores.invert[id] !== 0;
    let place = 0;
    for (; place < this.count; place++) {
      const { kind, zones, owner, isInverted, layers } = this.all[place];
      const isAlike = kind === LAYER_MASK && zones === span.zones && owner === span.owner;
      if (isAlike && isInverted === span.isInverted && layers.equals(span.layers)) break;
    }
    this.maskSpans[id] = place;
    if (place === this.count) this.keep(span);
  }

  private readDarkness(id: number): void {
    const span = this.next(id, DARKNESS);
    span.zones = WORLD;
    span.layers.set(this.stores.layer[id], this.stores.layer[id]);
    span.background = this.stores.color[id];
    span.blend = 'multiply';
    this.keep(span);
  }

  private next(id: number, kind: number): Span {
    const span = (this.all[this.count] ??= new Span(this.count));
    span.kind = kind;
    span.zones = hasBit(this.ranged, id) && this.stores.hud[id] ? BACKDROP | OWN_HUD | HUD : WORLD;
    span.owner = this.holders.cameraOf(id);
    span.background = -1;
    span.blend = 'normal';
    span.filter = '';
    this.readLayers(id, span.layers);
    return span;
  }

  private keep(span: Span): void {
    const { sorted } = this;
    let at = this.count++;
    for (; at > 0 && span.isAround(sorted[at - 1]); at--) sorted[at] = sorted[at - 1];
    sorted[at] = span;
  }
}
