import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { garbageOf } from '../../support/garbage.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8' });

test('right kernels compile, and wrong ones do not', () => {
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --allowImportingTsExtensions --module nodenext --target es2023 --types node';
  const { stdout, status } = node(
    here('../../../node_modules/typescript/bin/tsc'),
    ...flags.split(' '),
    here('kernel-types.ts'),
  );
  expect(stdout).toBe('');
  expect(status).toBe(0);
});

test('kernels, aggregates and maths leave no garbage in a steady step, on either engine', async () => {
  const [simd, portable] = await garbageOf(new URL('steady-step.ts', import.meta.url));
  expect(simd).toBeLessThan(8);
  expect(portable).toBeLessThan(8);
});

test('only a program with a kernel bundles the compiler and threads, in under 20 kB gzipped', async () => {
  async function bundle(names) {
    const source = `import { ${names} } from ${JSON.stringify(here('../../../index.ts'))}; console.log(${names});`;
    const plugins = [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? source : null),
      },
    ];
    const { output } = await build({
      configFile: false,
      logLevel: 'error',
      plugins,
      build: { write: false, rolldownOptions: { input: 'entry' } },
    });
    return output[0].code;
  }
  const [without, withKernel] = [await bundle('createWorld'), await bundle('createWorld, defineKernel')];
  for (const trace of ['f32x4', 'worker_threads'])
    expect([without.includes(trace), withKernel.includes(trace)]).toEqual([false, true]);
  expect(gzipSync(withKernel).length - gzipSync(without).length).toBeLessThan(20_000);
});
