import { Sprite } from '../../components/sprite.ts';
import { AnimatedTile, TileClock } from '../../components/tile-map.ts';
import { currentTile } from '../../formats/layout/animation.ts';
import { defineSystem } from '../../src/schedule/system.ts';
import { knownMaps, requireMap } from './map-assets.ts';

/** Advances the clock of animated tiles, and the sprites of tile objects with it. */
export const animateTiles = defineSystem('animateTiles', (world) => {
  const objects = world.query(AnimatedTile);
  const { map, gid } = world.store(AnimatedTile);
  const { image, frame } = world.store(Sprite);
  const clock = world.resource(TileClock);
  const maps = knownMaps(world);
  const now = { time: 0.5 };

  return (dt) => {
    const { ids, count } = objects;
    clock.time = now.time = clock.time + dt;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const { data, pictures } = requireMap(maps, map[id]);
      const tile = data.tiles.get(gid[id]);
      const picture = tile && pictures.get(currentTile(data, tile, now));
      if (picture === undefined) continue;
      image[id] = picture.image;
      frame[id] = picture.frame;
    }
  };
});
