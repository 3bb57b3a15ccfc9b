export { FORMAT_LIMITS } from './files/limits.ts';
export type { FileContent, ReadContent } from './files/read.ts';

export { inspectFile, type FileSummary } from './inspect/inspect-file.ts';
export type { AtlasSummary, MapSummary, PolygonSummary } from './inspect/summaries.ts';

export { parsePolygon, type PolygonRings } from './polygon.ts';

export { loadAtlas, type AtlasImage, type AtlasOptions } from './atlas/load.ts';
export { parseAtlas } from './atlas/parse.ts';
export { tagSequence } from './atlas/sequence.ts';
export type { AtlasSlice } from './atlas/slices.ts';
export type { Atlas, AtlasFrame, AtlasTag } from './atlas/types.ts';

export { loadBitmapFont } from './fonts/load.ts';
export type { BitmapFont, Glyph } from './fonts/types.ts';

export { cellAt, tileAt } from './tiled/cells.ts';
export { loadTiledMap } from './tiled/map.ts';
export type {
  LevelPlace,
  TiledColor,
  TiledGrid,
  TiledGroup,
  TiledImage,
  TiledImageLayer,
  TiledLayer,
  TiledMap,
  TiledObject,
  TiledObjectLayer,
  TiledProperties,
  TiledProperty,
  TiledText,
  TiledTile,
  TiledTileLayer,
  TiledTileset,
} from './tiled/types.ts';

export { objectOutline, objectPosition } from './layout/objects.ts';
