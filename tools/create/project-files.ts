import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENGINE_ROOT, isBuilt } from '../runner/engine.js';

/** The games that a project can start from. */
export const TEMPLATES = ['starter', 'adventure'] as const;
export type Template = (typeof TEMPLATES)[number];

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

/** The files below a folder of the engine, by their path in a project. */
function filesIn(folder: string, prefix = ''): [path: string, bytes: Buffer][] {
  const root = fileURLToPath(new URL(folder, ENGINE_ROOT));
  return (
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => !statSync(join(root, path)).isDirectory())
      .sort()
      // npm leaves some dotfiles out of a package, so the template spells the dot as an underscore.
      .map((path) => [prefix + path.replaceAll(sep, '/').replace(/^_/, '.'), readFileSync(join(root, path))])
  );
}

/** The sandbox's adventure, without its panel. It goes over the starter's files. */
function adventureFiles(): [path: string, bytes: Buffer][] {
  const sources = filesIn(`${isBuilt ? 'sources' : 'examples'}/adventure`, 'src/').filter(
    ([path]) => path !== 'src/panel.ts',
  );
  const moved = (code: Buffer): string =>
    code
      .toString()
      .replaceAll('../../assets/adventure/', '../assets/')
      .replace("NAME = 'adventure'", "NAME = 'my-game'");
  return [
    ...sources.map(([path, code]): [string, Buffer] => [path, Buffer.from(moved(code))]),
    ...filesIn('assets/adventure', 'assets/'),
    ...filesIn('tools/create/adventure'),
  ];
}

/** The content of each file of a new project, by path. `engine` is the path of the engine's tarball in the project. */
export function projectFiles(
  name: string,
  engine: string,
  template: Template = 'starter',
): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>();
  for (const [path, bytes] of [
    ...filesIn('tools/create/template'),
    ...(template === 'adventure' ? adventureFiles() : []),
  ]) {
    files.set(path, /\.(replay|png)$/.test(path) ? bytes : bytes.toString().replaceAll('my-game', name));
  }
  const { devDependencies, ...manifest }: Record<string, unknown> = JSON.parse(String(files.get('package.json')));
  const dependencies = { 'able-ecs': `file:${engine}` };
  return files.set('package.json', `${JSON.stringify({ ...manifest, dependencies, devDependencies }, null, 2)}\n`);
}
