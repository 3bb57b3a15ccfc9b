export { AnimatedTile, MapObject, TileLayer, TileMap } from '../components/tile-map.ts';
export { tileMapPlugin } from '../plugins/tile-map.ts';
export { loadMaps } from '../plugins/tiles/load-maps.ts';
export { spawnMap, type SpawnMapOptions } from '../plugins/tiles/spawn-map.ts';
export { tileGrid, type TileGrid } from '../plugins/tiles/tile-grid.ts';
export type { MapAsset, MapAssets } from '../systems/tiles/map-assets.ts';
