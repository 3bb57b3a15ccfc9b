import { MapObject, TileLayer, TileMap } from '../../components/tiles.ts';
import { demand, isRecord } from '../../src/checks/definitions.ts';
import { activeBits } from '../../src/ecs/queries/active-bits.ts';
import { addOnce } from '../../src/ecs/schedule/add-once.ts';
import type { World } from '../../src/ecs/world.ts';
import { findContacts } from '../physics/find-contacts.ts';
import { collisionPlugin } from '../physics/plugin.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { tracePaths } from '../physics/trace-paths.ts';
import { picturePlugin } from '../pictures/plugin.ts';
import { animateTiles } from './animate-tiles.ts';
import { drawTileLayers } from './draw-tile-layers.ts';
import { knownMaps, type MapAssets } from './map-assets.ts';
import { tileTerrain } from './tile-terrain.ts';
import { touchTiles } from './touch-tiles.ts';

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
