import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const TEMPLATE = fileURLToPath(new URL('template', import.meta.url));

/** A name that npm accepts, and that is plain text in HTML and Markdown, from any folder's name. */
export function projectName(folderName: string): string {
  const words = folderName
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .slice(0, 100)
    .match(/[a-z\d]+/g);
  const name = words?.join('-') ?? 'my-game';
  return name === 'able-ecs' ? 'able-ecs-game' : name;
}

/** The content of each file of a new project, by path. `engine` is the path of the engine's tarball in the project. */
export function projectFiles(name: string, engine: string): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>();
  for (const path of readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' }).sort()) {
    if (statSync(join(TEMPLATE, path)).isDirectory()) continue;
    // npm leaves some dotfiles out of a package, so the template spells the dot as an underscore.
    const target = path.replaceAll(sep, '/').replace(/^_/, '.');
    const bytes = readFileSync(join(TEMPLATE, path));
    files.set(target, path.endsWith('.replay') ? bytes : bytes.toString().replaceAll('my-game', name));
  }
  const { devDependencies, ...manifest }: Record<string, unknown> = JSON.parse(String(files.get('package.json')));
  const dependencies = { 'able-ecs': `file:${engine}` };
  return files.set('package.json', `${JSON.stringify({ ...manifest, dependencies, devDependencies }, null, 2)}\n`);
}
