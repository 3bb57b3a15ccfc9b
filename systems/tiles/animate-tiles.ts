import { Sprite } from '../../components/pictures.ts';
import { AnimatedTile, TileClock } from '../../components/tiles.ts';
import { currentTile } from '../../formats/maps.ts';
import { rowsOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { knownMaps, lateMaps, requireMap } from './map-assets.ts';
import { MomentView } from './moment-view.ts';

/** Advances the clock of animated tiles, and the sprites of tile objects with it. */
export const animateTiles = defineSystem('animateTiles', (world) => {
  const objects = world.query(AnimatedTile);
  const { map, gid } = world.store(AnimatedTile);
  const { image, frame } = world.store(Sprite);
  const { time } = rowsOf(world, TileClock).columns;
  const maps = knownMaps(world);
  const late = lateMaps(world);
  const now = new MomentView();

  return (dt) => {
    const { ids, count } = objects;
    time[0] += dt;
    now.time = time[0];
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (late.isAwaited(map[id])) continue;
      const { data, pictures } = requireMap(maps, map[id]);
      const tile = data.tiles.get(gid[id]);
      const picture = tile && pictures.get(currentTile(data, tile, now));
      if (picture === undefined) continue;
      image[id] = picture.image;
      frame[id] = picture.frame;
    }
  };
});
