import type { Pass } from '../../src/extend.ts';
import { DrawList, type ImageAsset, type View } from '../../src/index.ts';
import { Layers } from './layers.ts';

const isContent = (name: string, value: unknown): boolean =>
  ArrayBuffer.isView(value) || Array.isArray(value) || /count$/i.test(name);

function copyView(from: View, to: View): void {
  to.copySize(from);
  to.x = from.x;
  to.y = from.y;
  to.anchorX = from.anchorX;
  to.anchorY = from.anchorY;
  to.zoom = from.zoom;
  to.rotation = from.rotation;
  to.part.x = from.part.x;
  to.part.y = from.part.y;
  to.part.width = from.part.width;
  to.part.height = from.part.height;
}

/** What one camera shows. Of the whole screen, or of a viewport or a texture. */
export class CameraPass implements Pass {
  list: DrawList;
  camera = 0;
  image: ImageAsset | null = null;
  readonly isApart = false;
  background = -1;
  readonly blend = 'normal';
  readonly filter = '';
  readonly layers = new Layers();
  /** The items that it shows, back to front, and those that are its masks. */
  order = new Int32Array();
  masks = new Int32Array();
  maskCount = 0;

  constructor(list: DrawList) {
    this.list = list;
  }
}

/** Systems know only the world's list. So a camera's list lends it its view and its columns while the camera is drawn. */
export class ListLender {
  private readonly list: DrawList;
  private readonly contents: string[];
  private readonly shared: object;
  private readonly newView = new DrawList().view;
  private readonly screenView = new DrawList().view;

  constructor(list: DrawList) {
    const parts = Object.entries(list) as [string, unknown][];
    const isAsset = (name: string, value: unknown): boolean =>
      typeof value === 'object' && !isContent(name, value) && name !== 'view' && name !== 'passes';
    this.list = list;
    this.contents = parts.filter(([name, value]) => isContent(name, value)).map(([name]) => name);
    this.shared = Object.fromEntries(parts.filter(([name, value]) => isAsset(name, value)));
  }

  /** A list with items of its own, and the assets of the world's. */
  createList(): DrawList {
    return Object.assign(new DrawList(), this.shared, { hasEffects: true });
  }

  /** Gives a list the view of a new one. */
  resetView(own: DrawList): void {
    copyView(this.newView, own.view);
  }

  lend(own: DrawList): void {
    const { list } = this;
    copyView(list.view, this.screenView);
    copyView(own.view, list.view);
    this.exchange(own);
    list.camera = own.camera;
    list.showsWorld = true;
  }

  takeBack(own: DrawList): void {
    const { list } = this;
    this.exchange(own);
    copyView(list.view, own.view);
    copyView(this.screenView, list.view);
    own.pixelArt = list.pixelArt;
    list.camera = 0;
  }

  private exchange(own: DrawList): void {
    for (let i = 0; i < this.contents.length; i++) {
      const name = this.contents[i];
      const value: unknown = Reflect.get(own, name);
      Reflect.set(own, name, Reflect.get(this.list, name));
      Reflect.set(this.list, name, value);
    }
  }
}
