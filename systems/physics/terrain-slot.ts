import { entitiesOf, perWorld } from '../../src/extend.ts';
import { FLOOR, type Terrain } from './cast.ts';
import type { Polygons } from './polygons.ts';

/** Where plugins leave the ground that is more than boxes, so that collisions need not import it. */
export interface TerrainSlot {
  terrain: Terrain | null;
  /** One bit for each collider that stands for terrain, and has no shape of its own. */
  owners: Int32Array;
  /** The longer side of an owner's terrain, in whole pixels. */
  lengthOf: (owner: number) => number;
  polygons: Polygons | null;
  hasSlopes: boolean;
  /** The downward part of the normal of the steepest floor. */
  floor: number;
}

export const terrainOf = perWorld((world): TerrainSlot => ({
  terrain: null,
  owners: new Int32Array(entitiesOf(world).alive.length),
  lengthOf: () => 0,
  polygons: null,
  hasSlopes: false,
  floor: FLOOR,
}));
