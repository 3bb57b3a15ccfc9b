import type { Plugin } from 'vite';
import { tilesets } from './tilesets.ts';

/** The Vite plugin of able-ecs. It serves Tiled's `.tsx` tilesets as files, where Vite would take them for TypeScript. */
export function able(): Plugin[] {
  return [tilesets()];
}
