import { ImageSource, type TextureSource } from 'pixi.js';
import type { ImageAsset } from '../../src/draw/assets.ts';
import { decodeImage } from '../loading/decode.ts';

/** An SVG file is rasterised larger than its stated size, to stay sharp when zoomed and on dense screens. */
const VECTOR_SCALE = 4;
const VECTOR_ATLAS_SCALE = 2;
const VECTOR_SIZE_LIMIT = 2048;

function clearColor(context: CanvasRenderingContext2D, color: number): void {
  const pixels = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const { data } = pixels;
  for (let i = 0; i < data.length; i += 4) {
    if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === color) data[i + 3] = 0;
  }
  context.putImageData(pixels, 0, 0);
}

/** Decodes an image into a texture, which keeps its pixels so that it can outlive a lost context. */
export async function createTexture(
  bytes: Uint8Array<ArrayBuffer>,
  image: ImageAsset,
  maxSize: number,
): Promise<TextureSource> {
  const decoded = await decodeImage(bytes);
  const isAtlas = (image.frames?.length ?? 0) > 1;
  const isVector = decoded instanceof HTMLImageElement;
  const { width, height } = isVector ? image : decoded;
  const longest = Math.max(width, height);
  const vectorScale = Math.min(isAtlas ? VECTOR_ATLAS_SCALE : VECTOR_SCALE, Math.floor(VECTOR_SIZE_LIMIT / longest));
  const scale = Math.min(isVector ? Math.max(1, vectorScale) : 1, maxSize / longest);

  let resource = decoded;
  if (isVector || scale !== 1 || image.transparentColor !== undefined) {
    const canvas = document.createElement('canvas');
    canvas.width = Math.max(1, Math.round(width * scale));
    canvas.height = Math.max(1, Math.round(height * scale));
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.drawImage(decoded, 0, 0, canvas.width, canvas.height);
    if (image.transparentColor !== undefined) clearColor(context, image.transparentColor);
    resource = await createImageBitmap(canvas);
  }
  // The smaller copies of an atlas would mix neighbouring frames.
  return new ImageSource({ resource, autoGenerateMipmaps: !isAtlas });
}
