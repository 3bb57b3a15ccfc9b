// Lengths are pixels, angles are radians clockwise, and every path is resolved against the file that names it.

/** A colour as 0xRRGGBB, with its alpha from 0 to 1. */
export interface TiledColor {
  /** 0xRRGGBB. */
  color: number;
  /** From 0 for unseen to 1 for opaque. */
  alpha: number;
}

/** A custom property. An `object` is an object's id, 0 for none. `customType` names its class or enum, or is ''. */
export type TiledProperty = {
  customType: string;
  /** The map and the object's name that an LDtk reference leads to. If that is another map, `value` is 0. */
  target?: { map: string; name: string };
} & (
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
  /** Resolved against the file that names it. */
  path: string;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** The 0xRRGGBB colour to draw as transparent, if any. */
  transparentColor: number | null;
}

/** What the tiles of one tileset share. */
export interface TiledTileset {
  /** As the designer wrote it. */
  name: string;
  /** Its class, or ''. */
  className: string;
  /** Its own file, or '' if the map embeds it. */
  path: string;
  /** The global id of its tile 0. */
  firstGid: number;
  /** In pixels. The tiles of a collection have sizes of their own. */
  tileWidth: number;
  /** In pixels, like `tileWidth`. */
  tileHeight: number;
  /** Null for a collection of images. */
  image: TiledImage | null;
  /** Shifts its tiles to the right when they are drawn, in pixels. */
  offsetX: number;
  /** Shifts its tiles downwards when they are drawn, in pixels. */
  offsetY: number;
  /** The point of a tile object that its position names, as shares of its size; null for the map's default. */
  objectAlignment: { x: number; y: number } | null;
  /** Whether tile layers draw a tile at its own size or at the size of a cell. */
  renderSize: 'tile' | 'grid';
  /** How a tile fills a size that is not its own. */
  fillMode: 'stretch' | 'preserve-aspect-fit';
  /** Its custom properties. */
  properties: TiledProperties;
}

/** One tile: a rectangle of an image, and what the designer attached to it. */
export interface TiledTile {
  /** Its id within the map, without flip bits. */
  gid: number;
  /** Its id within the tileset. */
  id: number;
  /** The tileset that it belongs to. */
  tileset: TiledTileset;
  /** Its class, or ''. */
  className: string;
  /** The tileset's image, or in a collection its own. */
  image: TiledImage;
  /** The left edge of its rectangle in the image, in pixels. */
  x: number;
  /** The top edge of its rectangle in the image, in pixels. */
  y: number;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** Empty for a still tile. */
  animation: readonly { gid: number; durationMs: number }[];
  /** Collision shapes, relative to the tile's top-left corner. */
  shapes: readonly TiledObject[];
  /** The 0xRRGGBB colour of a tile that has no picture, such as an IntGrid value. */
  fill?: number;
  /** @internal Of a rectangle that is not on its tileset's grid, and so has no number that lasts. */
  frameName?: string;
  /** Its custom properties. */
  properties: TiledProperties;
}

/** The content and style of a text object. */
export interface TiledText extends TiledColor {
  /** What it says. */
  text: string;
  /** The name of its font. */
  fontFamily: string;
  /** The font size, in pixels. */
  pixelSize: number;
  /** Whether lines break at the object's width. */
  wrap: boolean;
  /** Whether the font is bold. */
  bold: boolean;
  /** Whether the font is italic. */
  italic: boolean;
  /** Whether a line runs under it. */
  underline: boolean;
  /** Whether a line runs through it. */
  strikeout: boolean;
  /** Whether pairs of letters are fitted together. */
  kerning: boolean;
  /** Within the object's width. */
  horizontalAlign: 'left' | 'center' | 'right' | 'justify';
  /** Within the object's height. */
  verticalAlign: 'top' | 'center' | 'bottom';
}

/** An object, with what it inherits from its template and its tile filled in. Coordinates are as in the file. */
export interface TiledObject {
  /** Tiled's id, by which `object` properties refer to it. */
  id: number;
  /** As the designer wrote it, or ''. */
  name: string;
  /** Its class, which some versions of Tiled call its type. */
  className: string;
  /** What kind of object it is. */
  shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'text' | 'tile';
  /** In pixels. */
  x: number;
  /** In pixels. */
  y: number;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** About (x, y). */
  rotation: number;
  /** From 0 to 1. */
  opacity: number;
  /** False if the designer hid it. */
  visible: boolean;
  /** The tile that it shows, without flip bits; 0 for none. */
  gid: number;
  /** Whether its tile is mirrored left to right. */
  flipX: boolean;
  /** Whether its tile is mirrored top to bottom. */
  flipY: boolean;
  /** Flat x, y pairs of a polygon or polyline, relative to (x, y). */
  points: readonly number[];
  /** Null unless it is a text object. */
  text: TiledText | null;
  /** The path of its template, or ''. */
  template: string;
  /** Those of an LDtk entity. */
  tags?: readonly string[];
  /** @internal The picture of an LDtk entity. */
  look?: ObjectLook;
  /** Its custom properties. */
  properties: TiledProperties;
}

/** A picture in the terms of a sprite. */
export interface ObjectLook {
  tile: TiledTile;
  width: number;
  height: number;
  anchorX: number;
  anchorY: number;
  alpha: number;
}

/** A picture anywhere in a layer, by its top-left corner. It is drawn while its cell is as in the file. */
export interface Stamp {
  tile: TiledTile;
  x: number;
  y: number;
  width: number;
  height: number;
  /** 1 mirrors it left to right, and 2 top to bottom. */
  flips: number;
  alpha: number;
  column: number;
  row: number;
}

/** Stamps in drawing order, and the box around them. */
export interface StampRun {
  stamps: readonly Stamp[];
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A group of layers, and what every layer has. Offset to parallax include the effect of all enclosing groups. */
export interface TiledGroup {
  /** Tiled's id of the layer. */
  id: number;
  /** As the designer wrote it. It need not be unique. */
  name: string;
  /** Its class, or ''. */
  className: string;
  /** The enclosing groups, outermost first. */
  groups: readonly TiledGroup[];
  /** A shift to the right, in pixels. */
  offsetX: number;
  /** A shift downwards, in pixels. */
  offsetY: number;
  /** From 0 to 1. */
  opacity: number;
  /** False if it or an enclosing group is hidden. */
  visible: boolean;
  /** Multiplies its colours. */
  tint: TiledColor;
  /** How fast it scrolls sideways: 1 moves with the map, and 0 stays with the camera. */
  parallaxX: number;
  /** How fast it scrolls up and down, like `parallaxX`. */
  parallaxY: number;
  /** Tiled's name for it, such as 'normal', 'add' or 'multiply'. */
  blendMode: string;
  /** Its custom properties. */
  properties: TiledProperties;
}

/** A grid of tiles. Read it with `tileAt` and `cellAt`. */
export interface TiledTileLayer extends TiledGroup {
  /** Tells it from other layers. */
  kind: 'tiles';
  /** The columns and rows that hold its tiles, inclusive; null if it has none. */
  bounds: { left: number; top: number; right: number; bottom: number } | null;
  /** How far a picture may stick out of its cell. */
  overhang: number;
  /** Its own cells, in place of the map's. Each LDtk layer has them. */
  grid?: Pick<TiledGrid, 'width' | 'height' | 'tileWidth' | 'tileHeight'>;
  /** An IntGrid layer's own tiles, in place of the map's: `gid` is the value, and `className` its name. */
  values?: Map<number, TiledTile>;
  /** @internal What is drawn in place of the file's cells. */
  stamps?: readonly StampRun[];
  /** @internal Storage for the parts that are not empty. */
  blocks: Map<number, Uint32Array>;
  /** @internal An index of the blocks for drawing. */
  strips: Map<number, number[]>;
}

/** Freely placed objects, in file order. */
export interface TiledObjectLayer extends TiledGroup {
  /** Tells it from other layers. */
  kind: 'objects';
  /** 'topdown' draws them by ascending y on the screen, and 'index' in file order. */
  drawOrder: 'topdown' | 'index';
  /** Hidden ones included. */
  objects: TiledObject[];
}

/** One picture, with its top-left corner at the layer's offset. */
export interface TiledImageLayer extends TiledGroup {
  /** Tells it from other layers. */
  kind: 'image';
  /** Null if the designer chose none. */
  image: TiledImage | null;
  /** Whether the picture repeats sideways. */
  repeatX: boolean;
  /** Whether the picture repeats up and down. */
  repeatY: boolean;
  /** @internal A rectangle of colour behind the picture. */
  fill?: { color: number; width: number; height: number };
  /** @internal What is drawn in place of the whole image. */
  stamps?: readonly StampRun[];
}

/** Any layer; `kind` tells which. */
export type TiledLayer = TiledTileLayer | TiledObjectLayer | TiledImageLayer;

/** The shape and arrangement of a map's cells. */
export interface TiledGrid {
  /** How cells are laid out. */
  orientation: 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';
  /** The order in which the cells of a layer are drawn. */
  renderOrder: 'right-down' | 'right-up' | 'left-down' | 'left-up';
  /** In cells. The layers of an infinite map may reach beyond it. */
  width: number;
  /** In cells, like `width`. */
  height: number;
  /** Whether it has no fixed edges. */
  infinite: boolean;
  /** Of a cell, in pixels. */
  tileWidth: number;
  /** Of a cell, in pixels. */
  tileHeight: number;
  /** 0 unless the map is hexagonal. */
  hexSideLength: number;
  /** In a staggered or hexagonal map, 'x' shifts every other column and 'y' every other row. */
  staggerAxis: 'x' | 'y';
  /** Which of those columns or rows are shifted. */
  staggerIndex: 'odd' | 'even';
}

/** Where an LDtk level lies. The levels of a linear world touch, in a row or a column. */
export interface LevelPlace {
  /** The identifier of its world, or '' in a project of one. */
  world: string;
  /** Its left edge in that world, in pixels. */
  x: number;
  /** Its top edge in that world, in pixels. */
  y: number;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** Its floor, where levels lie above each other. */
  depth: number;
  /** The maps that touch it, and the side on which each does. */
  neighbors: {
    map: string;
    side: 'n' | 'ne' | 'e' | 'se' | 's' | 'sw' | 'w' | 'nw' | 'above' | 'below' | 'overlap';
  }[];
}

/** A map with everything that it refers to, except the pixels of its images. */
export interface TiledMap extends TiledGrid {
  /** Of the map's own file. */
  path: string;
  /** Its class, or ''. */
  className: string;
  /** Null if the map sets none. */
  background: TiledColor | null;
  /** Where the camera's centre is when parallax shifts no layer sideways, in pixels. */
  parallaxOriginX: number;
  /** Where the camera's centre is when parallax shifts no layer up or down, in pixels. */
  parallaxOriginY: number;
  /** Embedded and external ones alike. */
  tilesets: TiledTileset[];
  /** Every tile of every tileset, by global id. */
  tiles: Map<number, TiledTile>;
  /** In drawing order, with groups flattened. */
  layers: TiledLayer[];
  /** The distinct paths of the images of all tiles and image layers. */
  images: string[];
  /** Only an LDtk level has one. */
  place?: LevelPlace;
  /** Its custom properties. */
  properties: TiledProperties;
}
