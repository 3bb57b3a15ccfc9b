// Writes assets/platformer/, over any changes made in Tiled. Usage: npx tsx scripts/art/platformer/build.ts
import { writeFileSync } from 'node:fs';
import { peaks, sky, woods } from './backdrops.ts';
import { Canvas, sheetOf } from './canvas.ts';
import { drawHero } from './hero.ts';
import { drawHills } from './hills.ts';
import { LEVELS } from './levels.ts';
import { writeMap } from './map.ts';
import { drawMenus } from './menus.ts';
import { lift } from './terrain.ts';
import { coin, flag, heart } from './things.ts';
import { drawTileset } from './tileset.ts';

function write(name: string, content: Canvas | object | string): void {
  const file = new URL(`../../../assets/platformer/${name}`, import.meta.url);
  if (content instanceof Canvas) writeFileSync(file, content.toPng());
  else writeFileSync(file, typeof content === 'string' ? content : `${JSON.stringify(content, null, 1)}\n`);
}

const hero = drawHero();
write('hero.png', hero.sheet);
write('hero.json', hero.atlas);
const tiles = drawTileset();
write('tiles.png', tiles.sheet);
write('tiles.tsj', tiles.tileset);
const hills = drawHills();
write('hills.png', hills.sheet);
write('hills.tsj', hills.tileset);
const menus = drawMenus();
write('ui.png', menus.sheet);
write('ui.json', menus.atlas);
write('lift.png', lift());
write('flag.png', sheetOf([0, 1, 2, 3].map(flag), 4));
write('icons.png', sheetOf([heart(), coin(4.5)], 2));
for (const [name, level] of Object.entries(LEVELS)) {
  write(`${name}-sky.png`, sky(level.light));
  write(`${name}-peaks.png`, peaks(level.light));
  write(`${name}-woods.png`, woods(level.light));
  write(`${name}.tmx`, writeMap(name, level));
}
