// Builds the API reference in reference/: static pages that open from the disk, or under any base path.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PageWriter } from './api/page.ts';
import { readApi } from './api/read-api.ts';
import { root } from './dependencies.js';

const sections = readApi();
const writer = new PageWriter(sections);

const folder = join(root, 'reference');
rmSync(folder, { recursive: true, force: true });
cpSync(join(root, 'scripts/api/static'), folder, { recursive: true });
for (const section of sections) writeFileSync(join(folder, `${section.slug}.html`), await writer.page(section));
console.log(`Open ${join(folder, 'index.html')}`);
