// Writes assets/adventure/, over any changes made in LDtk. Usage: npx tsx scripts/art/adventure/build.ts
import { writeFileSync } from 'node:fs';
import { drawPanels, drawSprites } from './atlas.ts';
import { define } from './definitions.ts';
import { drawFont } from './font.ts';
import { writeProject } from './project.ts';

const sprites = drawSprites();
const { defs, sheet: tiles } = define(sprites.sheet, sprites.places);
const font = drawFont();
const files = {
  'sprites.png': sprites.sheet.toPng(),
  'sprites.json': `${JSON.stringify(sprites.atlas)}\n`,
  'panels.png': drawPanels().toPng(),
  'font.png': font.sheet.toPng(),
  'font.fnt': font.description,
  'tiles.png': tiles.toPng(),
  'world.ldtk': `${JSON.stringify(writeProject(defs))}\n`,
};
for (const [name, content] of Object.entries(files)) {
  writeFileSync(new URL(`../../../assets/adventure/${name}`, import.meta.url), content);
}
