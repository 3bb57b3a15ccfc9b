import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { plainExports } from './test/support/plain-exports.ts';
import { able } from './tools/vite/index.ts';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// Examples, tools and tests import the package by its name, as a user does. tsconfig.json maps each name to its source.
const { paths } = (
  JSON.parse(readFileSync(here('tsconfig.json'), 'utf8')) as { compilerOptions: { paths: Record<string, string[]> } }
).compilerOptions;
const alias = Object.entries(paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: here(source),
}));

// Cross-origin isolation lets kernels run on web workers.
const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

export default defineConfig({
  base: './',
  plugins: [able(), plainExports],
  resolve: { alias },
  server: { headers },
  preview: { headers },
  // A strict content security policy refuses to fetch inlined assets.
  build: { outDir: 'site', assetsInlineLimit: 0 },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // Generous, for loaded machines: no test judges time.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // No module holds mutable state, so test files can share one copy of the engine.
    isolate: false,
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    expect: { poll: { timeout: 60_000 } },
  },
});
