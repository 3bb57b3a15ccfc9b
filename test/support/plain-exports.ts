import type { Plugin } from 'vite';

// V8 gives the object its fast layout back once it has served as a prototype a few times.
const SETTLE = `
;((exports) => {
  for (const [name, value] of Object.entries(exports)) {
    if (value !== undefined) Object.defineProperty(exports, name, { value });
  }
  const heir = Object.create(exports);
  const read = () => heir.absent;
  for (let i = 0; i < 20; i++) read();
})(__vite_ssr_exports__);`;

/**
 * vitest reads every import through a getter at each use, which is much of what a game's step costs in a test. This turns
 * a module's exports into plain properties once it has run.
 */
export const plainExports: Plugin = {
  name: 'plain exports',
  apply: (_, { command, mode }) => command === 'serve' && mode === 'test',
  applyToEnvironment: ({ name }) => name === 'ssr',
  transform: (code, id) =>
    id.endsWith('.ts') && !/\bexport let\b/.test(code) ? { code: code + SETTLE, map: null } : null,
};
