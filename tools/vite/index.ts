import type { Plugin } from 'vite';
import { simd } from './simd/plugin.ts';
import { tilesets } from './tilesets.ts';

/**
 * The Vite plugin of able-ecs. It compiles `defineSimd` and functions marked `'use simd'`, and serves Tiled's `.tsx`
 * tilesets as files, where Vite would take them for TypeScript.
 */
export function able(): Plugin[] {
  return [simd(), tilesets()];
}
