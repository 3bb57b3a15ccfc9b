import MagicString from 'magic-string';
import { parseSync, type Plugin } from 'vite';

/** What a game reads as it starts, other than code. */
const ASSET =
  /\.(?:png|jpe?g|gif|webp|avif|svg|tm[jx]|ts[jx]|t[jx]|ldtkl?|json|fnt|xml|txt|wav|mp3|ogg|m4a|woff2?|[ot]tf)$/i;

/** For each import that the dev server stands in for, where it comes from, and the stand-in around the real one. */
const WRAPPED: Readonly<Record<string, readonly [from: string, wrap: (real: string) => string]>> = {
  startGame: ['able-ecs/dom', (real) => `__ableHot.keepPlaying(${real}, import.meta.hot)`],
  defineComponent: ['able-ecs', (real) => `__ableHot.noteComponents(${real})`],
  defineRelation: ['able-ecs', (real) => `__ableHot.noteComponents(${real})`],
};

/** Has the module that starts a game run again after each edit, and carries the game's state over. */
export function hotReload(): Plugin {
  const entries = new Set<string>();
  return {
    name: 'able:hot-reload',
    apply: (config, { command }) => command === 'serve' && config.server?.hmr !== false && config.mode !== 'test',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    transform: {
      filter: { code: /startGame|defineComponent|defineRelation/, id: { exclude: /\/node_modules\/|\0/ } },
      handler(source, id) {
        const { program, errors } = parseSync('module.js', source);
        if (errors.length > 0) return null;
        // A module that others import cannot take an update by itself.
        const isEntry = !program.body.some(({ type }) => type.startsWith('Export'));
        const code = new MagicString(source);
        entries.delete(id);
        for (const node of program.body) {
          if (node.type !== 'ImportDeclaration') continue;
          for (const specifier of node.specifiers) {
            if (specifier.type !== 'ImportSpecifier' || specifier.imported.type !== 'Identifier') continue;
            const { name } = specifier.imported;
            if (!Object.hasOwn(WRAPPED, name) || WRAPPED[name][0] !== node.source.value) continue;
            if (name === 'startGame' && !isEntry) continue;
            const local = specifier.local.name;
            code.update(specifier.start, specifier.end, `${name} as __able_${local}`);
            // A function declaration, as it is there from the module's first line.
            code.append(`\nfunction ${local}(...all) { return ${WRAPPED[name][1](`__able_${local}`)}(...all); }`);
            if (name === 'startGame') entries.add(id);
          }
        }
        if (!code.hasChanged()) return null;
        code.append(`\nimport { hotReloading as __ableHot } from 'able-ecs/dom';`);
        if (entries.has(id)) code.append('\nimport.meta.hot.accept();');
        return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
      },
    },
    hotUpdate({ file, modules }) {
      // Maps and the images that they name are fetched, so no module depends on them.
      const isImported = modules.some(({ importers }) => importers.size > 0);
      if (entries.size === 0 || isImported || !ASSET.test(file) || !file.startsWith(this.environment.config.root))
        return;
      return [...entries].flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? []);
    },
  };
}
