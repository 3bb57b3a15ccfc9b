import { partsOf } from '../../src/ecs/parts.ts';
import type { World } from '../../src/ecs/world.ts';
import type { Terrain } from './cast.ts';

/** Where the tile map plugin leaves its solid tiles, so that collisions need not import it. */
export interface TerrainSlot {
  terrain: Terrain | null;
  /** One bit for each collider that stands for terrain, and has no shape of its own. */
  owners: Int32Array;
}

export function terrainOf(world: World): TerrainSlot {
  return partsOf(world).extension(terrainOf, ({ entities }) => ({
    terrain: null,
    owners: new Int32Array(entities.alive.length),
  }));
}
