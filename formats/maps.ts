// The map readers and systems/tiles are two halves of one feature: they share how cells are stored and laid out. This is
// all that passes between them. It is no entry point, so that the storage can change.

export { FORMAT_LIMITS } from './files/limits.ts';
export { fileNameOf } from './files/paths.ts';
export { currentTile } from './layout/animation.ts';
export { cellUnder } from './layout/cell-under.ts';
export { cellCenter, isShifted } from './layout/grid.ts';
export { objectOutline, placeTileObject, stackedObjects } from './layout/objects.ts';
export { createTilePicture, fitPicture } from './layout/picture.ts';
export type { TilePicture, TileView } from './layout/types.ts';
export { visitTiles } from './layout/visit-tiles.ts';
export { loadMapFile } from './map-file.ts';
export { plainGroup, plainMap, plainTile, plainTileLayer, plainTileset } from './tiled/blanks.ts';
export {
  BLOCK_CELLS,
  blockAt,
  blockIndex,
  blockPlace,
  cellAt,
  FLIP_DIAGONAL,
  FLIP_X,
  FLIP_Y,
  GID_MASK,
  tileAt,
} from './tiled/cells.ts';
export { editableCopy, writeCell } from './tiled/edit.ts';
export { storeCells } from './tiled/store-cells.ts';
export { indexStrips } from './tiled/strips.ts';
export type {
  StampRun,
  TiledGroup,
  TiledImage,
  TiledImageLayer,
  TiledLayer,
  TiledMap,
  TiledObject,
  TiledObjectLayer,
  TiledProperties,
  TiledProperty,
  TiledTile,
  TiledTileLayer,
} from './tiled/types.ts';
