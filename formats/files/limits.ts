/** What the readers accept. Beyond a limit they throw `LIMIT_EXCEEDED` before doing the work. */
export const FORMAT_LIMITS = {
  /** Bytes in one map, tileset, template, atlas, font or polygon file. */
  fileBytes: 67_108_864,
  /** Levels of XML elements, or of JSON arrays and objects. */
  nesting: 256,
  /** Files in one chain of references. */
  referenceDepth: 16,
  /** Cells in one layer or chunk. At four bytes a cell this also bounds decompression. */
  layerCells: 16_777_216,
  /** Cells in all layers of a map. */
  mapCells: 67_108_864,
  /** Distance of a cell from the origin, in cells along either axis. */
  cellCoordinate: 1_048_576,
  /** Tilesets, tiles, objects and properties in a map, inherited properties included. */
  mapItems: 1_048_576,
  /** Levels in an LDtk project. The limits of a map hold for all of them together. */
  levels: 16_384,
  /** Frames in an animation, after repeats. */
  sequenceFrames: 1_048_576,
  /** In an Aseprite atlas: its frames times its tags and layers. */
  tagPlaces: 16_777_216,
  /** Files in one multi-pack, or pages in a bitmap font. */
  packs: 256,
  /** Characters in a bitmap font. */
  glyphs: 131_072,
  /** Kerning pairs in a bitmap font. */
  kerningPairs: 262_144,
} as const;
