// The plainest of each part of a map, for levels that do not come from Tiled.
import type { TiledGroup, TiledMap, TiledProperty, TiledTile, TiledTileLayer, TiledTileset } from './types.ts';

const none = (): Record<string, TiledProperty> => Object.create(null) as Record<string, TiledProperty>;

export function plainGroup(name: string): TiledGroup {
  const look = { opacity: 1, visible: true, tint: { color: 0xffffff, alpha: 1 }, blendMode: 'normal' };
  const place = { offsetX: 0, offsetY: 0, parallaxX: 1, parallaxY: 1 };
  return { id: 0, name, className: '', groups: [], ...place, ...look, properties: none() };
}

export function plainTileLayer(shared: TiledGroup): TiledTileLayer {
  return { ...shared, kind: 'tiles', bounds: null, overhang: 0, blocks: new Map(), strips: new Map() };
}

export function plainTileset(name: string, tileWidth: number, tileHeight: number): TiledTileset {
  const look = { offsetX: 0, offsetY: 0, objectAlignment: null, renderSize: 'tile', fillMode: 'stretch' } as const;
  return {
    name,
    className: '',
    path: '',
    firstGid: 0,
    tileWidth,
    tileHeight,
    image: null,
    ...look,
    properties: none(),
  };
}

/** A tile of the size of a cell. Its image is empty unless the tileset has one. */
export function plainTile(tileset: TiledTileset, id: number): TiledTile {
  const image = tileset.image ?? { path: '', width: 0, height: 0, transparentColor: null };
  const box = { x: 0, y: 0, width: tileset.tileWidth, height: tileset.tileHeight };
  const details = { className: '', animation: [], shapes: [], properties: none() };
  return { gid: tileset.firstGid + id, id, tileset, image, ...box, ...details };
}

export function plainMap(path: string, width: number, height: number, tileWidth: number, tileHeight: number): TiledMap {
  return {
    path,
    className: '',
    orientation: 'orthogonal',
    renderOrder: 'right-down',
    width,
    height,
    infinite: false,
    tileWidth,
    tileHeight,
    hexSideLength: 0,
    staggerAxis: 'y',
    staggerIndex: 'odd',
    background: null,
    parallaxOriginX: 0,
    parallaxOriginY: 0,
    tilesets: [],
    tiles: new Map(),
    layers: [],
    images: [],
    properties: none(),
  };
}
