import { MapObject, TileLayer, TileMap } from '../components/tile-map.ts';
import { demand, isRecord } from '../src/definitions.ts';
import { activeBits } from '../src/queries/active-bits.ts';
import type { World } from '../src/world/world.ts';
import { findContacts } from '../systems/physics/find-contacts.ts';
import { tracePaths } from '../systems/physics/trace-paths.ts';
import { terrainOf } from '../systems/physics/terrain-slot.ts';
import { animateTiles } from '../systems/tiles/animate-tiles.ts';
import { drawTileLayers } from '../systems/tiles/draw-tile-layers.ts';
import type { MapAssets } from '../systems/tiles/map-assets.ts';
import { knownMaps } from '../systems/tiles/map-assets.ts';
import { tileTerrain } from '../systems/tiles/tile-terrain.ts';
import { touchTiles } from '../systems/tiles/touch-tiles.ts';
import { addOnce } from './add-once.ts';
import { collisionPlugin } from './collision.ts';
import { picturePlugin } from './picture.ts';

/** Lets the world spawn, draw and collide with the maps among the assets. It includes `picturePlugin` and `collisionPlugin`. */
export function tileMapPlugin(world: World, assets: MapAssets): void {
  demand(isRecord(assets?.maps), 'set up tile maps', assets, 'what loadMaps gave, awaited');
  world.drawList.addAssets(assets);
  for (const [name, map] of Object.entries(assets.maps)) knownMaps(world).set(name, map);
  // So that a save loads into a world that has spawned no map yet.
  world.store(TileMap);
  world.store(MapObject);
  picturePlugin(world);
  collisionPlugin(world);
  const slot = terrainOf(world);
  slot.terrain ??= tileTerrain(world);
  slot.owners = activeBits(world, TileLayer);
  addOnce(world, touchTiles, { phase: 'physics', after: tracePaths, before: findContacts });
  addOnce(world, animateTiles, { phase: 'late' });
  addOnce(world, drawTileLayers, { phase: 'draw', after: 'applyCamera', before: 'drawShapes' });
}
