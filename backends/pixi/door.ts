import {
  type Container,
  extensions,
  type Filter,
  FilterPipe,
  FilterSystem,
  Matrix,
  Rectangle,
  Sprite,
  Texture,
  type TextureSource,
  type WebGLRenderer,
} from 'pixi.js';
import { checkOptions, demand } from '../../src/checks/definitions.ts';
import { AbleError, show } from '../../src/checks/errors.ts';
import { setUniform } from './set-uniform.ts';
import type { Stage } from './stage.ts';

/** pixi's own things, by the names that a world knows them by. They are yours: change the entries at any time, and destroy them yourself. */
export interface PixiDoorOptions {
  /** For `Filtered`. Those of an array are applied in their order. */
  readonly filters?: Record<string, Filter | Filter[]>;
  /** For `BackendObject`. */
  readonly objects?: Record<string, Container>;
}

/** What `pixiDoor` gives, for the `door` option of `createPixiBackend`. */
export interface PixiDoor extends Required<PixiDoorOptions> {
  /** That of the latest back end to have the door, for what needs one, such as `generateTexture`. */
  readonly renderer: WebGLRenderer | null;
  /** @internal Gives what draws the filters and objects of one back end. */
  open(renderer: WebGLRenderer): (stage: Stage, uniforms?: Readonly<Record<string, unknown>>) => void;
}

function find<T>(things: Record<string, T>, what: string, name: string): T {
  if (Object.hasOwn(things, name)) return things[name];
  const message = `Cannot find the ${what} ${show(name)}. Give it to pixiDoor({ ${what}s }), which has ${show(Object.keys(things))}.`;
  throw new AbleError('UNKNOWN_NAME', message);
}

/** Has pixi draw its own things into our targets. */
class DoorPainter {
  /** For each texture that has been filtered, and each filter, a sprite that shows it so. They go with the texture. */
  private readonly sprites = new WeakMap<TextureSource, Map<string, Sprite>>();
  private readonly transform = new Matrix();
  private readonly things: Required<PixiDoorOptions>;
  private readonly renderer: WebGLRenderer;

  constructor(things: Required<PixiDoorOptions>, renderer: WebGLRenderer) {
    this.things = things;
    this.renderer = renderer;
  }

  paintFilter(stage: Stage, source: TextureSource, uniforms: Readonly<Record<string, unknown>> | undefined): void {
    const { name, box } = stage;
    const given = find(this.things.filters, 'filter', name);
    if (box.right === box.left || box.bottom === box.top) return;
    const sprite = this.spriteOf(source, name);
    if (!isSame(sprite.filters, given)) sprite.filters = given;
    for (const key in uniforms) setUniform(sprite.filters, name, key, uniforms[key]);
    const { frame } = sprite.texture;
    if (frame.x !== box.left || frame.y !== box.top || frame.right !== box.right || frame.bottom !== box.bottom) {
      frame.set(box.left, box.top, box.right - box.left, box.bottom - box.top);
      sprite.texture.update();
    }
    this.transform.set(1, 0, 0, 1, box.left, box.top);
    this.render(sprite, stage);
  }

  paintObject(stage: Stage): void {
    const { list, item, placement } = stage;
    const object = find(this.things.objects, 'object', stage.name);
    const { a, b, c, d, e, f } = placement.ofItem(list, item);
    const { alpha } = object;
    if (!(list.alpha[item] > 0 && Number.isFinite(a + b + c + d + e + f))) return;
    object.updateLocalTransform();
    this.transform.set(a, b, c, d, e, f).append(object.localTransform);
    object.alpha = alpha * Math.min(1, list.alpha[item]);
    try {
      this.render(object, stage);
    } finally {
      object.alpha = alpha;
    }
  }

  private render(container: Container, { target }: Stage): void {
    const { renderer, transform } = this;
    // pixi adds to its options, so they cannot be used twice.
    renderer.render({ container, transform, target: target ?? renderer.view.renderTarget, clear: false });
  }

  private spriteOf(source: TextureSource, name: string): Sprite {
    const sprites = this.sprites.get(source) ?? this.watch(source);
    let sprite = sprites.get(name);
    if (!sprite)
      sprites.set(name, (sprite = new Sprite(new Texture({ source, frame: new Rectangle(), dynamic: true }))));
    return sprite;
  }

  private watch(source: TextureSource): Map<string, Sprite> {
    const sprites = new Map<string, Sprite>();
    this.sprites.set(source, sprites);
    source.once('destroy', () => sprites.forEach((sprite) => sprite.destroy({ texture: true })));
    return sprites;
  }
}

function isSame(used: readonly Filter[] | undefined, given: Filter | Filter[]): boolean {
  if (!Array.isArray(given)) return used?.length === 1 && used[0] === given;
  for (let i = 0; i < given.length; i++) if (used?.[i] !== given[i]) return false;
  return used?.length === given.length;
}

/** The one way to pixi itself: its filters for `Filtered`, and its objects for `BackendObject`. Call it before the back end is made. */
export function pixiDoor(options: PixiDoorOptions = {}): PixiDoor {
  const operation = 'open a door to pixi';
  checkOptions(options, ['filters', 'objects'], operation);
  const { filters = {}, objects = {} } = options;
  for (const record of [filters, objects]) {
    const isRecord = typeof record === 'object' && record !== null && !Array.isArray(record);
    demand(isRecord, operation, record, 'filters and objects as objects, each by its name');
  }
  extensions.add(FilterSystem, FilterPipe);
  const door = {
    filters,
    objects,
    renderer: null as WebGLRenderer | null,
    open(renderer) {
      const painter = new DoorPainter(door, (door.renderer = renderer));
      return (stage, uniforms) =>
        stage.source ? painter.paintFilter(stage, stage.source, uniforms) : painter.paintObject(stage);
    },
  } satisfies PixiDoor;
  return door;
}
