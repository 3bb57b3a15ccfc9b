// Builds dist/: a module and its declarations for each source file, and the files that those read.
// Usage: node scripts/build-library.js [folder]
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { installDependencies, root } from './dependencies.js';

const COPIED = ['assets', 'tools/create/template', 'tools/create/adventure'];

/** @param {string} name */
const isInstalled = (name) => existsSync(join(root, 'node_modules', name));

if (!isInstalled('typescript')) {
  if (process.env.npm_lifecycle_event === 'prepare' && isInstalled('bitecs')) {
    console.error('dist/ was not built, because the development dependencies were left out.');
    process.exit(0);
  }
  installDependencies();
}

const [folder] = process.argv.slice(2);
const output = folder === undefined ? join(root, 'dist') : resolve(folder);
if (folder === undefined) rmSync(output, { recursive: true, force: true });

const compiler = join(root, 'node_modules/typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [compiler, '-p', 'tsconfig.build.json', '--outDir', output], {
  cwd: root,
  stdio: ['ignore', 2, 2],
});
if (status !== 0) process.exit(status ?? 1);

// The command runs the built examples as they are, so their kernels are compiled here.
const { runnerImport } = await import('vite');
/** @type {{ module: typeof import('../tools/vite/simd/compile.ts') }} */
const { module: simd } = await runnerImport(join(root, 'tools/vite/simd/compile.ts'), { root });
for (const name of readdirSync(join(output, 'examples'), { recursive: true, encoding: 'utf8' })) {
  const path = join(output, 'examples', name);
  const compiled = name.endsWith('.js') && simd.compileSimd(readFileSync(path, 'utf8'), path, name);
  if (compiled) writeFileSync(path, compiled.code);
}

// One module for a page with no bundler: package.json names it as `unpkg`.
const { buildSync } = await import('esbuild');
const parts = ['index', 'src/extend', 'formats/index', 'backends/pixi/index'];
// What only the dev server uses stays out.
const dom = buildSync({
  entryPoints: [join(output, 'backends/dom/index.js')],
  format: 'esm',
  metafile: true,
  write: false,
});
const devices = Object.values(dom.metafile.outputs)[0].exports.filter((name) => name !== 'hotReloading');
const lines = parts.map((part) => `export * from './${part}.js';`);
lines.push(`export { ${devices.join()} } from './backends/dom/index.js';`);
buildSync({
  stdin: { contents: lines.join(''), resolveDir: output },
  nodePaths: [join(root, 'node_modules')],
  outfile: join(output, 'able-ecs.min.js'),
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
});

// `able create` hands this game out as source.
cpSync(join(root, 'examples/adventure'), join(output, 'sources/adventure'), { recursive: true });
for (const path of COPIED) {
  if (existsSync(join(root, path))) cpSync(join(root, path), join(output, path), { recursive: true });
}
