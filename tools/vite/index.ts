import type { Plugin } from 'vite';
import { hotReload } from './hot-reload.ts';
import { simd } from './simd/plugin.ts';
import { tilesets } from './tilesets.ts';

/**
 * The Vite plugin of able-ecs. It compiles `defineSimd` and functions marked `'use simd'`, serves Tiled's `.tsx` tilesets
 * as files, where Vite would take them for TypeScript, and keeps a game's state while its files are edited.
 */
export function able(): Plugin[] {
  return [simd(), tilesets(), hotReload()];
}
