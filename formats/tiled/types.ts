// Lengths are pixels, angles are radians clockwise, and every path is resolved against the file that names it.

/** A colour as 0xRRGGBB, with its alpha from 0 to 1. */
export interface TiledColor {
  color: number;
  alpha: number;
}

/** A custom property. An `object` is an object's id, 0 for none. `customType` names its class or enum, or is ''. */
export type TiledProperty = { customType: string } & (
  | { type: 'string' | 'file'; value: string }
  | { type: 'int' | 'float' | 'object'; value: number }
  | { type: 'bool'; value: boolean }
  | { type: 'color'; value: TiledColor | null }
  | { type: 'class'; value: TiledProperties }
  | { type: 'list'; value: TiledProperty[] }
);

/** Custom properties by name. It has no prototype, so any name is plain data. */
export type TiledProperties = Readonly<Record<string, TiledProperty>>;

/** An image file, or a `data:` URL for an embedded one. */
export interface TiledImage {
  path: string;
  width: number;
  height: number;
  /** The 0xRRGGBB colour to draw as transparent, if any. */
  transparentColor: number | null;
}

/** What the tiles of one tileset share. */
export interface TiledTileset {
  name: string;
  className: string;
  /** Its own file, or '' if the map embeds it. */
  path: string;
  firstGid: number;
  tileWidth: number;
  tileHeight: number;
  /** Null for a collection of images. */
  image: TiledImage | null;
  offsetX: number;
  offsetY: number;
  /** The point of a tile object that its position names, as shares of its size; null for the map's default. */
  objectAlignment: { x: number; y: number } | null;
  /** Whether tile layers draw a tile at its own size or at the size of a cell. */
  renderSize: 'tile' | 'grid';
  fillMode: 'stretch' | 'preserve-aspect-fit';
  properties: TiledProperties;
}

/** One tile: a rectangle of an image, and what the designer attached to it. */
export interface TiledTile {
  gid: number;
  /** Its id within the tileset. */
  id: number;
  tileset: TiledTileset;
  className: string;
  image: TiledImage;
  x: number;
  y: number;
  width: number;
  height: number;
  /** Empty for a still tile. */
  animation: readonly { gid: number; durationMs: number }[];
  /** Collision shapes, relative to the tile's top-left corner. */
  shapes: readonly TiledObject[];
  properties: TiledProperties;
}

/** The content and style of a text object. */
export interface TiledText extends TiledColor {
  text: string;
  fontFamily: string;
  pixelSize: number;
  wrap: boolean;
  bold: boolean;
  italic: boolean;
  underline: boolean;
  strikeout: boolean;
  kerning: boolean;
  horizontalAlign: 'left' | 'center' | 'right' | 'justify';
  verticalAlign: 'top' | 'center' | 'bottom';
}

/** An object, with what it inherits from its template and its tile filled in. Coordinates are as in the file. */
export interface TiledObject {
  id: number;
  name: string;
  /** Its class, which some versions of Tiled call its type. */
  className: string;
  shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'text' | 'tile';
  x: number;
  y: number;
  width: number;
  height: number;
  /** About (x, y). */
  rotation: number;
  opacity: number;
  visible: boolean;
  /** The tile that it shows, without flip bits; 0 for none. */
  gid: number;
  flipX: boolean;
  flipY: boolean;
  /** Flat x, y pairs of a polygon or polyline, relative to (x, y). */
  points: readonly number[];
  text: TiledText | null;
  /** The path of its template, or ''. */
  template: string;
  properties: TiledProperties;
}

/** A group of layers, and what every layer has. Offset to parallax include the effect of all enclosing groups. */
export interface TiledGroup {
  id: number;
  name: string;
  className: string;
  /** The enclosing groups, outermost first. */
  groups: readonly TiledGroup[];
  offsetX: number;
  offsetY: number;
  opacity: number;
  visible: boolean;
  tint: TiledColor;
  parallaxX: number;
  parallaxY: number;
  /** Tiled's name for it, such as 'normal', 'add' or 'multiply'. */
  blendMode: string;
  properties: TiledProperties;
}

/** A grid of tiles. Read it with `tileAt`, `cellAt` and `visitTiles`. */
export interface TiledTileLayer extends TiledGroup {
  kind: 'tiles';
  /** The columns and rows that hold its tiles, inclusive; null if it has none. */
  bounds: { left: number; top: number; right: number; bottom: number } | null;
  /** How far a picture may stick out of its cell. */
  overhang: number;
  /** Storage for the parts that are not empty. Its arrangement may change between releases. */
  blocks: Map<number, Uint32Array>;
  /** An index of the blocks for drawing, which may change likewise. */
  strips: Map<number, number[]>;
}

/** Freely placed objects, in file order. */
export interface TiledObjectLayer extends TiledGroup {
  kind: 'objects';
  /** 'topdown' draws them by ascending y, and 'index' in file order. */
  drawOrder: 'topdown' | 'index';
  objects: TiledObject[];
}

/** One picture, with its top-left corner at the layer's offset. */
export interface TiledImageLayer extends TiledGroup {
  kind: 'image';
  image: TiledImage | null;
  repeatX: boolean;
  repeatY: boolean;
}

/** Any layer; `kind` tells which. */
export type TiledLayer = TiledTileLayer | TiledObjectLayer | TiledImageLayer;

/** The shape and arrangement of a map's cells. */
export interface TiledGrid {
  orientation: 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';
  renderOrder: 'right-down' | 'right-up' | 'left-down' | 'left-up';
  /** In cells. The layers of an infinite map may reach beyond it. */
  width: number;
  height: number;
  infinite: boolean;
  tileWidth: number;
  tileHeight: number;
  /** 0 unless the map is hexagonal. */
  hexSideLength: number;
  staggerAxis: 'x' | 'y';
  staggerIndex: 'odd' | 'even';
}

/** A map with everything that it refers to, except the pixels of its images. */
export interface TiledMap extends TiledGrid {
  path: string;
  className: string;
  background: TiledColor | null;
  parallaxOriginX: number;
  parallaxOriginY: number;
  tilesets: TiledTileset[];
  /** Every tile of every tileset, by global id. */
  tiles: Map<number, TiledTile>;
  /** In drawing order, with groups flattened. */
  layers: TiledLayer[];
  /** The distinct paths of the images of all tiles and image layers. */
  images: string[];
  properties: TiledProperties;
}
