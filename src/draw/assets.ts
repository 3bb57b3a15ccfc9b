import type { SoundAsset } from './sound-asset.ts';

/** Where a file comes from. `bytes` win over `url`, and are what makes an exported SVG self-contained. */
export interface FileSource {
  /** Also names the file in errors. */
  readonly url?: string;
  /** The whole file. */
  readonly bytes?: Uint8Array;
}

/** A part of an image, in pixels. */
export interface FrameAsset {
  /** A frame can always be named by its place in the list, and by this name if it has one. */
  readonly name?: string;
  /** The top left corner of the stored pixels in the image. */
  readonly x: number;
  /** The top edge of the stored pixels in the image. */
  readonly y: number;
  /** The size of the stored pixels when upright. A rotated frame covers `height` × `width` of the image. */
  readonly width: number;
  /** The height of the stored pixels when upright. */
  readonly height: number;
  /** Stored turned 90° clockwise, as TexturePacker does. */
  readonly rotated?: boolean;
  /** For a frame whose empty edges were cut off: where the stored pixels sit in the full picture, and its size. */
  readonly trim?: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  /** The file that holds its pixels, if the image's frames are spread over several. */
  readonly sheet?: ImageAsset;
}

/** A PNG, JPEG or SVG file. Its size is stated, so that nothing needs to decode it before it is shown. */
export interface ImageAsset extends FileSource {
  /** The size that frames are measured in. A file of another size is stretched to it. */
  readonly width: number;
  /** The height that frames are measured in. */
  readonly height: number;
  /** Pixels of exactly this 0xRRGGBB colour are not drawn. */
  readonly transparentColor?: number;
  /** A pass draws it. Its file is a blank, for back ends that know no passes. */
  readonly isDrawn?: boolean;
  /** The parts that sprites can show. */
  readonly frames?: readonly FrameAsset[];
}

/** What a scene draws with. Plain data, tied to no back end. */
export interface Assets {
  /** By the name that sprites will ask for. */
  readonly images?: Readonly<Record<string, ImageAsset>>;
  /** WOFF2, WOFF, TTF or OTF files, by the family name that text will ask for. */
  readonly fonts?: Readonly<Record<string, FileSource>>;
  /** Effects and music, by the name that systems will ask for. */
  readonly sounds?: Readonly<Record<string, SoundAsset>>;
}

/** Called after each file, with the number of files loaded so far. */
export type LoadProgress = (loaded: number, total: number, name: string) => void;
