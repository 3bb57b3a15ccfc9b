import MagicString from 'magic-string';
import { type ESTree, parseSync, type Plugin } from 'vite';
import { trackFetches } from './fetched-files.ts';
import { catchSecondWrites } from './second-writes.ts';

const DEFINERS = ['defineComponent', 'defineRelation', 'definePrefab'];

/** The imports that the dev server stands in for, by where they come from. */
const WRAPPED: Readonly<Record<string, readonly string[]>> = { 'able-ecs': DEFINERS, 'able-ecs/dom': ['startGame'] };

const RUNNING = 'able:running';

/** It comes first, as any later line may throw. */
const ENTRY = [
  'import.meta.hot.accept();',
  `import.meta.hot.send('${RUNNING}');`,
  '__ableHot.watchUpdates(import.meta.hot, import.meta.url, (url) => import(/* @vite-ignore */ url));',
].join(' ');

const standIn = (name: string, real: string): string =>
  name === 'startGame'
    ? `__ableHot.keepPlaying(${real}, import.meta.hot, __ableStates)`
    : `__ableHot.noteDefinitions(${real})`;

/** A page never frees a module, and so would keep each old game that one of its variables holds. It does free a function's. */
function enclose(code: MagicString, { body }: ESTree.Program): void {
  const first = body.find(({ type }) => type !== 'ImportDeclaration');
  if (first === undefined) return;
  const late = body.filter(({ type, start }) => type === 'ImportDeclaration' && start > first.start);
  for (const { start, end } of late) code.appendLeft(end, ';').move(start, end, first.start);
  code.prependRight(first.start, ';await (async () => {').append('\n})();');
}

/** Puts the stand-ins in. Gives whether the module starts a game, or undefined if it needs none. */
function wrapImports(code: MagicString): boolean | undefined {
  const { program, errors } = parseSync('module.js', code.original);
  if (errors.length > 0) return undefined;
  // A module that others import cannot take an update by itself.
  const mayBeEntry = !program.body.some(({ type }) => type.startsWith('Export'));
  const wrapped = new Set<string>();
  let functions = '';
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration' || !Object.hasOwn(WRAPPED, node.source.value)) continue;
    const names = WRAPPED[node.source.value].filter(
      (name) => code.original.includes(name) && (mayBeEntry || name !== 'startGame'),
    );
    for (const specifier of node.specifiers) {
      const { name: local, start, end } = specifier.local;
      const real = `__able_${local}`;
      if (specifier.type === 'ImportNamespaceSpecifier' && names.length > 0) {
        const members = names.map((name) => `${name}: ${standIn(name, `${real}.${name}`)}`);
        code.update(start, end, real).prepend(`const ${local} = { ...${real}, ${members.join(', ')} }; `);
        for (const name of names) wrapped.add(name);
      } else if (specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier') {
        const { name } = specifier.imported;
        if (!names.includes(name)) continue;
        code.update(specifier.start, specifier.end, `${name} as ${real}`);
        // A function declaration, as it is there from the module's first line.
        functions += `\nfunction ${local}(...all) { return ${standIn(name, real)}(...all); }`;
        wrapped.add(name);
      }
    }
  }
  if (wrapped.has('startGame')) enclose(code, program);
  code.append(functions);
  return wrapped.size === 0 ? undefined : wrapped.has('startGame');
}

/** Has the module that starts a game run again after each edit, and carries the game's state over. */
export function hotReload(): Plugin {
  const entries = new Set<string>();
  /** The pages in which one of those has run. */
  const pages = new Set<unknown>();
  let fetched: ReadonlySet<string> = new Set();
  return {
    name: 'able:hot-reload',
    apply: (config, { command }) => command === 'serve' && config.server?.hmr !== false && config.mode !== 'test',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    configureServer(server) {
      fetched = trackFetches(server);
      const { hot, moduleGraph } = server.environments.client;
      catchSecondWrites(
        server.watcher,
        (file) => fetched.has(file) || moduleGraph.getModulesByFile(file) !== undefined,
      );
      hot.on(RUNNING, (_, page) => pages.add(page));
      hot.on('vite:client:disconnect', (_, page) => pages.delete(page));
    },
    transform: {
      filter: { code: new RegExp(Object.values(WRAPPED).flat().join('|')), id: { exclude: /\/node_modules\/|\0/ } },
      handler(source, id) {
        const code = new MagicString(source);
        const isEntry = wrapImports(code);
        entries.delete(id);
        if (isEntry === undefined) return null;
        code.append(`\nimport { hotReloading as __ableHot } from 'able-ecs/dom';`);
        if (isEntry) {
          entries.add(id);
          code.prepend(`${ENTRY} `).append(`\nimport { states as __ableStates } from 'able-ecs';`);
        }
        return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
      },
    },
    hotUpdate({ file, modules }) {
      const starters = [...entries].flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? []);
      // A page that opened on broken code must load again. One that plays need not, though Vite says so after a bad import.
      for (const module of starters) module.isSelfAccepting = pages.size > 0;
      // Maps and the images that they name are fetched, so no module depends on them.
      if (starters.length === 0 || !fetched.has(file)) return undefined;
      return [...modules.filter(({ importers }) => importers.size > 0), ...starters];
    },
  };
}
