import { CameraTexture } from '../../components/effects.ts';
import { entitiesOf, lowestBit, membersOf, show } from '../../src/extend.ts';
import { AbleError, type ImageAsset, type World } from '../../src/index.ts';

const BLANK = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')}`;

/** Makes the images of cameras known to the draw list, also of those that are disabled, so that sprites can name them. */
export class CameraImages {
  private readonly known = new Map<string, ImageAsset>();
  private readonly images;
  private readonly texture;
  private readonly members;
  private readonly entities;

  constructor(world: World) {
    this.images = world.drawList.images;
    this.texture = world.store(CameraTexture);
    this.members = membersOf(world, CameraTexture).all;
    this.entities = entitiesOf(world);
  }

  declareAll(): void {
    const { members, entities } = this;
    for (let word = 0; word < entities.wordCount; word++) {
      for (let bits = members[word] & entities.alive[word]; bits !== 0; bits &= bits - 1) {
        const id = (word << 5) | lowestBit(bits);
        if (!this.known.has(this.texture.image[id])) this.imageOf(id);
      }
    }
  }

  /** Null while it has no name. */
  imageOf(camera: number): ImageAsset | null {
    const name = this.texture.image[camera];
    const width = this.texture.width[camera];
    const height = this.texture.height[camera];
    if (name === '') return null;
    const known = this.known.get(name);
    if (known?.width === width && known.height === height) return known;
    if (!known && this.images.has(name)) {
      const message = `Cannot draw a camera into the image ${show(name)}: the assets have one of that name. Choose another.`;
      throw new AbleError('BAD_ASSET', message);
    }
    const image = { url: BLANK, width, height, isDrawn: true };
    this.images.add(name, image);
    this.known.set(name, image);
    return image;
  }
}
