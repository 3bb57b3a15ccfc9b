import { Blend } from '../../components/effects.ts';
import { MapObject, TileLayer, TileMap } from '../../components/tiles.ts';
import { demand, membersOf, provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { findContacts } from '../physics/find-contacts.ts';
import { collisionPlugin } from '../physics/plugin.ts';
import { providePolygons } from '../physics/polygons.ts';
import { terrainOf } from '../physics/terrain-slot.ts';
import { tracePaths } from '../physics/trace-paths.ts';
import { picturePlugin } from '../pictures/plugin.ts';
import { animateTiles } from './animate-tiles.ts';
import { drawTileLayers } from './draw-tile-layers.ts';
import { knownMaps, type MapAssets } from './map-assets.ts';
import { mendLoadedMaps } from './mend-maps.ts';
import { tileTerrain } from './tile-terrain.ts';
import { touchTiles } from './touch-tiles.ts';

/** Lets the world spawn, draw and collide with the maps among the assets, and with those of `spawnLevel`. It includes `picturePlugin` and `collisionPlugin`. */
export function tileMapPlugin(world: World, assets: MapAssets = { maps: {}, images: {} }): void {
  demand(
    typeof assets?.maps === 'object' && assets.maps !== null,
    'set up tile maps',
    assets,
    'what loadMaps gave, awaited',
  );
  world.drawList.addAssets(assets);
  for (const [name, map] of Object.entries(assets.maps)) knownMaps(world).set(name, map);
  // So that a save loads into a world that has spawned no map yet.
  world.store(TileMap);
  world.store(MapObject);
  world.store(Blend);
  mendLoadedMaps(world);
  picturePlugin(world);
  collisionPlugin(world);
  const slot = terrainOf(world);
  if (slot.terrain === null) Object.assign(slot, tileTerrain(world));
  providePolygons(world);
  slot.owners = membersOf(world, TileLayer).active;
  provideSystem(world, touchTiles, { phase: 'physics', after: tracePaths, before: findContacts });
  provideSystem(world, animateTiles, { phase: 'late' });
  provideSystem(world, drawTileLayers, { phase: 'draw', after: 'applyCamera', before: 'drawShapes' });
}
