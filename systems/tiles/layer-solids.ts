import type { MapMarks } from '../../components/tiles.ts';
import type { TiledLayer } from '../../formats/maps.ts';
import { perWorld } from '../../src/extend.ts';
import type { LiveLayer } from './live-layers.ts';
import { areSameMarks } from './marks.ts';
import { type SolidTile, solidTiles } from './solid-tiles.ts';

/** The tiles that are solid in one layer. */
export interface LayerSolids {
  /** By global id. */
  readonly tiles: ReadonlyMap<number, SolidTile>;
  readonly hasSlopes: boolean;
  /** How far a shape may stick out of its cell, in whole pixels. */
  readonly overhang: number;
  readonly marks: MapMarks | null;
}

/** They are kept with the layer of the file, so a level that is spawned again, or loaded, finds them ready. */
export const layerSolids = perWorld((): ((live: LiveLayer, hasSlopes: boolean) => LayerSolids) => {
  const byLayer = [0, 1].map(() => new WeakMap<TiledLayer, LayerSolids>());

  return ({ asset, original, marks }, hasSlopes) => {
    const known = byLayer[+hasSlopes].get(original);
    if (known && areSameMarks(known.marks, marks)) return known;
    const tiles = solidTiles(asset.data, original, hasSlopes, marks);
    let overhang = 0;
    for (const tile of tiles.values()) overhang = Math.max(overhang, Math.ceil(tile.overhang()));
    const solids = { tiles, hasSlopes, overhang, marks };
    byLayer[+hasSlopes].set(original, solids);
    return solids;
  };
});
