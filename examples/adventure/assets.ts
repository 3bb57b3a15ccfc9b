import { gridFrames, loadMaps, type Assets, type MapAssets, type ReadFile } from 'able-ecs';
import { loadAtlas, loadBitmapFont } from 'able-ecs/formats';
import { SOUNDS } from './sounds.ts';

// A bundler renames the files, and does not look inside them. So each is listed here by the name that the others use.
const FILES: Record<string, URL> = {
  'font.fnt': new URL('../../assets/adventure/font.fnt?no-inline', import.meta.url),
  'font.png': new URL('../../assets/adventure/font.png?no-inline', import.meta.url),
  'panels.png': new URL('../../assets/adventure/panels.png?no-inline', import.meta.url),
  'sprites.json': new URL('../../assets/adventure/sprites.json?no-inline', import.meta.url),
  'sprites.png': new URL('../../assets/adventure/sprites.png?no-inline', import.meta.url),
  'tiles.png': new URL('../../assets/adventure/tiles.png?no-inline', import.meta.url),
  'world.ldtk': new URL('../../assets/adventure/world.ldtk?no-inline', import.meta.url),
};

export async function loadAssets(read: ReadFile): Promise<Assets & MapAssets> {
  const readByName: ReadFile = (name) => read(FILES[name]?.href ?? name);
  const [{ maps, images }, sprites, font] = await Promise.all([
    loadMaps(readByName, { world: 'world.ldtk' }),
    loadAtlas('sprites.json', readByName),
    loadBitmapFont('font.fnt', readByName),
  ]);
  const frames = gridFrames({ width: 16, height: 16, columns: 2 });
  const panels = { url: FILES['panels.png'].href, width: 32, height: 16, frames };
  return { maps, images: { ...images, sprites, font, panels }, sounds: SOUNDS };
}
