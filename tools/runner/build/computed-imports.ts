import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { Module, type Node } from '../../vite/module.ts';

const MENTION = /\b(?:import|require)\s*\((?!\s*['"][^'"]*['"]\s*\))|(?:import\.meta|require)\.resolve\b/;

const isPlain = (node: Node): boolean =>
  node.type === 'Literal' || (node.type === 'TemplateLiteral' && node.expressions.length === 0);

/** A module whose name is known only at run time cannot be bundled. Node then looks for it from the source's place. */
export function computedImports(): Plugin {
  return {
    name: 'able:computed-imports',
    // Vite has by now bundled the imports that match a pattern.
    enforce: 'post',
    transform(source, id) {
      const [path] = id.split('?');
      if (!isAbsolute(path) || !MENTION.test(source)) return null;
      const url = JSON.stringify(pathToFileURL(path).href);
      const require = `process.getBuiltinModule('module').createRequire(${url})`;
      const resolve = `((name) => process.getBuiltinModule('module').isBuiltin(name) ? name : /^(?:[./]|\\w+:)/.test(name) ? new URL(name, ${url}).href : process.getBuiltinModule('url').pathToFileURL(${require}.resolve(name)).href)`;
      const module = new Module(source, 'compiled.js', path);
      const code = new MagicString(source);
      for (const node of module.nodes) {
        const parent = module.parentOf(node);
        if (node.type === 'ImportExpression' && !isPlain(node.source)) {
          // A failure must still be a rejection.
          code.update(
            node.start,
            node.source.start,
            `(async (name, options) => import(/* @vite-ignore */ ${resolve}(name), options))(`,
          );
        } else if (node.type === 'MemberExpression' && source.slice(node.start, node.end) === 'import.meta.resolve') {
          code.update(node.start, node.end, resolve);
        } else if (node.type === 'Identifier' && node.name === 'require' && !module.declarationOf(node)) {
          const isCalled =
            parent.type === 'CallExpression' && parent.callee === node && !parent.arguments.every(isPlain);
          if (isCalled || source.startsWith('require.resolve', parent.start))
            code.update(node.start, node.end, require);
        }
      }
      return code.hasChanged() ? { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) } : null;
    },
  };
}
