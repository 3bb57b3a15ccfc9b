import { checkOptions } from '../../src/extend.ts';
import type { Prefab, World } from '../../src/index.ts';
import { animationPlugin } from '../animation/plugin.ts';
import { cameraPlugin } from '../cameras/plugin.ts';
import { hudPlugin } from '../hud/plugin.ts';
import { particlePlugin } from '../particles/plugin.ts';
import { ARCADE_OPTIONS, type ArcadeOptions, arcadePlugin } from '../physics/plugin.ts';
import { PICTURE_OPTIONS, type PictureOptions, picturePlugin } from '../pictures/plugin.ts';
import { textPlugin } from '../text/plugin.ts';
import type { MapAssets } from '../tiles/map-assets.ts';
import { tileMapPlugin } from '../tiles/plugin.ts';
import { timerPlugin } from '../timers/plugin.ts';
import { transformPlugin } from '../transforms/plugin.ts';
import { tweenPlugin } from '../tweens/plugin.ts';

/** The second argument of `gamePlugin`: those of `picturePlugin` and `arcadePlugin`, and these. */
export interface GamePluginOptions extends PictureOptions, ArcadeOptions {
  /** The prefabs that `Emitter` and `burst` may throw. */
  readonly particles?: readonly Prefab[];
  /** What `loadMaps` gave, for `spawnMap`. */
  readonly maps?: MapAssets;
}

/**
 * The usual plugins in one call: pictures, text, animation, cameras, buttons, parents, motion, collisions, arcade bodies,
 * tile maps, tweens, timers, lifetimes and particles. A game that wants the smallest bundle calls just those that it needs.
 */
export function gamePlugin(world: World, options: GamePluginOptions = {}): void {
  checkOptions(options, [...PICTURE_OPTIONS, ...ARCADE_OPTIONS, 'particles', 'maps'], 'set up a game');
  const only = (names: readonly string[]): object =>
    Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));
  picturePlugin(world, only(PICTURE_OPTIONS));
  arcadePlugin(world, only(ARCADE_OPTIONS));
  for (const plugin of [
    transformPlugin,
    textPlugin,
    animationPlugin,
    cameraPlugin,
    hudPlugin,
    tweenPlugin,
    timerPlugin,
  ])
    plugin(world);
  particlePlugin(world, options.particles);
  tileMapPlugin(world, options.maps);
}
