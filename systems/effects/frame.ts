import { BackendObject, SeenBy } from '../../components/effects.ts';
import { Fillable } from '../../components/pictures.ts';
import { hasBit, membersOf, type Passes, type PassPainter, perWorld, stepState } from '../../src/extend.ts';
import { AbleError, DrawFlag, type DrawList, type ImageAsset, type Point, type World } from '../../src/index.ts';
import { effectsOf } from '../pictures/effects-slot.ts';
import { CameraImages } from './camera-images.ts';
import { CameraPass, ListLender } from './camera-pass.ts';
import { layerReader } from './layers.ts';
import { PassWalker } from './pass-walker.ts';
import { OWN } from './roles.ts';
import { Spans } from './spans.ts';
import { Viewports } from './viewports.ts';

const MOST_CAMERAS = 64;
const LOWEST_LAYER = -(1 << 20);

/** Has the draw phase run once for each texture and viewport, and last for the whole screen, and keeps what it drew. */
export class Frame implements Passes {
  readonly uniforms = new Map<string, Record<string, unknown>>();
  readonly shown: DrawList[] = [];
  /** Of the back end's objects. */
  readonly names: string[] = [];
  readonly spans;
  readonly images;
  /** The first `count` are in use: `textureCount` of textures, and then those of viewports, back to front. */
  readonly passes: CameraPass[] = [];
  count = 0;
  textureCount = 0;
  readonly screen;
  /** Whether the whole screen shows the world, behind any viewports. */
  hasMain = true;
  /** The place of the pass that is being drawn. That of the screen is `count`. */
  private next = 0;
  private readonly walker = new PassWalker(this);
  private readonly cameraOrder: number[] = [];
  private readonly list;
  private readonly step;
  private readonly viewports;
  private readonly lender;
  private readonly readLayers;
  private readonly fill;
  private readonly filled;
  private readonly objects;
  private readonly owned;

  constructor(world: World) {
    this.list = world.drawList;
    this.step = stepState(world);
    this.spans = new Spans(world);
    this.images = new CameraImages(world);
    this.screen = new CameraPass(this.list);
    this.viewports = effectsOf(world).cameras = new Viewports(world);
    this.lender = new ListLender(this.list);
    this.readLayers = layerReader(world);
    this.fill = world.store(Fillable);
    this.filled = membersOf(world, Fillable).active;
    this.objects = world.query(BackendObject);
    this.owned = world.query(SeenBy);
  }

  /** The camera of the pass that is being drawn, or 0. */
  get current(): number {
    return this.viewports.current;
  }

  beforeDraw(): void {
    const { list, viewports } = this;
    this.next = this.step.drawsAgain ? this.next + 1 : 0;
    if (this.next === 0) this.plan();
    if (this.next < this.count) {
      viewports.current = this.passes[this.next].camera;
      this.lender.lend(this.passes[this.next].list);
    } else {
      // A back end that knows no passes gets the first camera on the whole screen.
      viewports.current = this.screen.camera || (viewports.framed.first ?? 0);
      list.showsWorld = this.hasMain || !list.backendDraws.passes;
      list.backendDraws.passes = false;
    }
  }

  afterDraw(): void {
    this.list.showsWorld = true;
    this.step.drawsAgain = this.next < this.count;
    if (!this.step.drawsAgain) return;
    const pass = this.passes[this.next];
    this.lender.takeBack(pass.list);
    this.addBackground(pass);
  }

  paint(list: DrawList, painter: PassPainter): void {
    for (let i = this.textureCount; i < this.count; i++) this.passes[i].list.view.copySize(list.view);
    this.screen.list = list;
    this.screen.background = list.background & 0xffffff;
    this.walker.paint(painter);
  }

  listAt(point: Point): DrawList {
    const { view } = this.list;
    let best = this.list;
    let least = Infinity;
    for (let i = this.count - 1; i >= this.textureCount; i--) {
      const { list } = this.passes[i];
      const { x, y, width, height } = list.view.part;
      const across = point.x / view.width - x;
      const down = point.y / view.height - y;
      const miss = Math.max(0, -across, across - width, -down, down - height);
      if (miss < least && (miss === 0 || !this.hasMain)) {
        best = list;
        least = miss;
      }
    }
    return best;
  }

  private plan(): void {
    const { list, screen, viewports, shown } = this;
    const { framed, textured } = viewports;
    this.count = 0;
    list.passes = null;
    if (framed.count + textured.count > MOST_CAMERAS) {
      const wanted = `${framed.count + textured.count} viewports and textures`;
      throw new AbleError(
        'LIMIT_EXCEEDED',
        `Cannot draw ${wanted}: the limit is ${MOST_CAMERAS}. Disable some cameras.`,
      );
    }
    this.images.declareAll();
    this.spans.read();
    screen.camera = viewports.main;
    this.hasMain = screen.camera !== 0 || framed.count === 0;
    this.readLayers(screen.camera, screen.layers);
    for (let i = 0; i < textured.count; i++) {
      const image = this.images.imageOf(textured.ids[i]);
      if (image) this.add(textured.ids[i], image);
    }
    this.textureCount = this.count;
    this.addViewports();
    let count = 0;
    if (this.hasMain) shown[count++] = list;
    for (let i = this.textureCount; i < this.count; i++) shown[count++] = this.passes[i].list;
    if (shown.length !== count) shown.length = count;
    if (this.count + this.spans.count + this.objects.count + this.owned.count > 0 || !screen.layers.isAll)
      list.passes = this;
  }

  private addViewports(): void {
    const { cameraOrder: sorted } = this;
    const { ids, count } = this.viewports.framed;
    const { x, y, width, height, order } = this.viewports.viewport;
    for (let i = 0; i < count; i++) {
      let at = i;
      for (; at > 0 && order[sorted[at - 1]] > order[ids[i]]; at--) sorted[at] = sorted[at - 1];
      sorted[at] = ids[i];
    }
    for (let i = 0; i < count; i++) {
      const id = sorted[i];
      if (!(width[id] > 0 && height[id] > 0)) continue;
      const { view } = this.add(id, null);
      view.copySize(this.list.view);
      view.part.x = x[id];
      view.part.y = y[id];
      view.part.width = width[id];
      view.part.height = height[id];
    }
  }

  private add(camera: number, image: ImageAsset | null): DrawList {
    const pass = (this.passes[this.count++] ??= new CameraPass(this.lender.createList()));
    const { list } = pass;
    pass.camera = list.camera = camera;
    pass.image = image;
    this.readLayers(camera, pass.layers);
    list.clear();
    this.lender.resetView(list);
    if (image) {
      list.view.surfaceWidth = image.width;
      list.view.surfaceHeight = image.height;
    }
    return list;
  }

  /** An opaque one is the pass's own. Any other is its lowest item. */
  private addBackground(pass: CameraPass): void {
    const { list, camera } = pass;
    const isFilled = hasBit(this.filled, camera);
    const color = isFilled ? this.fill.color[camera] : this.list.background & 0xffffff;
    const isOpaque = !isFilled || this.fill.alpha[camera] === 1;
    pass.background = isOpaque ? color : -1;
    if (isOpaque || this.fill.alpha[camera] === 0) return;
    const item = list.rectangle();
    // The screen may yet be resized before it is painted, and the pass cuts off what is too much.
    list.width[item] = list.height[item] = 1 << 14;
    list.color[item] = color;
    list.alpha[item] = this.fill.alpha[camera];
    list.layer[item] = LOWEST_LAYER;
    list.flags[item] = DrawFlag.screen;
    list.role[item] = OWN;
  }
}

export const frameOf = perWorld((world) => new Frame(world));
