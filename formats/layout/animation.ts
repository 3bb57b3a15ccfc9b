import type { TiledMap, TiledTile } from '../tiled/types.ts';

/** The tile that `tile` shows at `clock.time` seconds: itself, or a frame of its animation. Allocates nothing. */
export function currentTile(map: TiledMap, tile: TiledTile, clock: { readonly time?: number }): TiledTile {
  const frames = tile.animation;
  if (frames.length === 0) return tile;
  // As in Tiled, an animation stops for good at a frame without a duration.
  let total = 0;
  let end = 0;
  while (end < frames.length && frames[end].durationMs > 0) total += frames[end++].durationMs;
  let index = 0;
  // Comparing with undefined would box the time. If it is that, NaN leaves the first frame.
  if ('time' in clock && total > 0) {
    const elapsed = clock.time! * 1000;
    let left = end < frames.length ? elapsed : elapsed - Math.floor(elapsed / total) * total;
    while (index < end && index < frames.length - 1 && left >= frames[index].durationMs)
      left -= frames[index++].durationMs;
  }
  return map.tiles.get(frames[index].gid) ?? tile;
}
