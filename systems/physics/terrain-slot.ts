import { entitiesOf, perWorld } from '../../src/extend.ts';
import type { Terrain } from './cast.ts';

/** Where the tile map plugin leaves its solid tiles, so that collisions need not import it. */
export interface TerrainSlot {
  terrain: Terrain | null;
  /** One bit for each collider that stands for terrain, and has no shape of its own. */
  owners: Int32Array;
}

export const terrainOf = perWorld((world): TerrainSlot => ({
  terrain: null,
  owners: new Int32Array(entitiesOf(world).alive.length),
}));
