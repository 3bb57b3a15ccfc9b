import { gridFrames, loadMaps, type Assets, type MapAssets, type ReadFile } from 'able-ecs';
import { loadAtlas } from 'able-ecs/formats';
import { SOUNDS } from './sounds.ts';

/** The names of the maps, in the order of play. */
export const LEVELS = ['meadow', 'cliffs', 'marsh', 'downs'];

// A bundler renames the files, and does not look inside maps. So each is listed here by the name that the others use.
const FILES: Record<string, URL> = {
  'cliffs.tmx': new URL('../../assets/platformer/cliffs.tmx?no-inline', import.meta.url),
  'cliffs-peaks.png': new URL('../../assets/platformer/cliffs-peaks.png?no-inline', import.meta.url),
  'cliffs-sky.png': new URL('../../assets/platformer/cliffs-sky.png?no-inline', import.meta.url),
  'cliffs-woods.png': new URL('../../assets/platformer/cliffs-woods.png?no-inline', import.meta.url),
  'downs.tmx': new URL('../../assets/platformer/downs.tmx?no-inline', import.meta.url),
  'downs-peaks.png': new URL('../../assets/platformer/downs-peaks.png?no-inline', import.meta.url),
  'downs-sky.png': new URL('../../assets/platformer/downs-sky.png?no-inline', import.meta.url),
  'downs-woods.png': new URL('../../assets/platformer/downs-woods.png?no-inline', import.meta.url),
  'marsh.tmx': new URL('../../assets/platformer/marsh.tmx?no-inline', import.meta.url),
  'marsh-peaks.png': new URL('../../assets/platformer/marsh-peaks.png?no-inline', import.meta.url),
  'marsh-sky.png': new URL('../../assets/platformer/marsh-sky.png?no-inline', import.meta.url),
  'marsh-woods.png': new URL('../../assets/platformer/marsh-woods.png?no-inline', import.meta.url),
  'meadow.tmx': new URL('../../assets/platformer/meadow.tmx?no-inline', import.meta.url),
  'meadow-peaks.png': new URL('../../assets/platformer/meadow-peaks.png?no-inline', import.meta.url),
  'meadow-sky.png': new URL('../../assets/platformer/meadow-sky.png?no-inline', import.meta.url),
  'meadow-woods.png': new URL('../../assets/platformer/meadow-woods.png?no-inline', import.meta.url),
  'flag.png': new URL('../../assets/platformer/flag.png?no-inline', import.meta.url),
  'hero.json': new URL('../../assets/platformer/hero.json?no-inline', import.meta.url),
  'hero.png': new URL('../../assets/platformer/hero.png?no-inline', import.meta.url),
  'hills.png': new URL('../../assets/platformer/hills.png?no-inline', import.meta.url),
  'hills.tsj': new URL('../../assets/platformer/hills.tsj?no-inline', import.meta.url),
  'icons.png': new URL('../../assets/platformer/icons.png?no-inline', import.meta.url),
  'lift.png': new URL('../../assets/platformer/lift.png?no-inline', import.meta.url),
  'tiles.png': new URL('../../assets/platformer/tiles.png?no-inline', import.meta.url),
  'tiles.tsj': new URL('../../assets/platformer/tiles.tsj?no-inline', import.meta.url),
  'ui.json': new URL('../../assets/platformer/ui.json?no-inline', import.meta.url),
  'ui.png': new URL('../../assets/platformer/ui.png?no-inline', import.meta.url),
};

export async function loadAssets(read: ReadFile): Promise<Assets & MapAssets> {
  const readByName: ReadFile = (name) => read(FILES[name]?.href ?? name);
  const [{ maps, images }, hero, ui] = await Promise.all([
    loadMaps(readByName, Object.fromEntries(LEVELS.map((name) => [name, `${name}.tmx`]))),
    loadAtlas('hero.json', readByName),
    loadAtlas('ui.json', readByName),
  ]);
  const icons = {
    url: FILES['icons.png'].href,
    width: 32,
    height: 16,
    frames: gridFrames({ width: 16, height: 16, columns: 2 }),
  };
  return { maps, images: { ...images, hero, icons, ui }, sounds: SOUNDS };
}
