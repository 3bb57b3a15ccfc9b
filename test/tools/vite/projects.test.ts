import { join } from 'node:path';
import { createServer } from 'vite';
import { describe, expect, test } from 'vitest';
import { able as plugin } from 'able-ecs/vite';
import { able, repository, temporaryProject } from '../../support/command.ts';

const scene = (statement) => `import { defineComponent, defineScene, defineSimd as kernel, f32 } from 'able-ecs';
import { double, STEP } from './rules';

interface Unused {
  lines: 'that compiling removes';
}
const Body = defineComponent('Body', { x: f32(), y: f32() });
const grow = kernel('grow', { body: Body }, ({ body }) => {
  ${statement}
});
export default defineScene('game', (world) => {
  world.spawn(Body({ x: 1 }));
  world.addSystem(grow);
}, { report: (world) => [world.store(Body).x[world.query(Body).first!], double(4)] });`;

const project = temporaryProject({
  'rules.ts': `export const STEP = 3;
    export function double(x: number): number {
      'use simd';
      return Math.abs(x) * 2;
    }`,
  'good.ts': scene('body.x = double(body.x) + STEP;'),
  'loop.ts': scene('while (body.x < STEP) body.x++;'),
  'typo.ts': scene('body.x = body.z;'),
  'configured/vite.config.mjs': `import { able } from ${JSON.stringify(join(repository, 'tools/vite/index.ts'))};
    export default { plugins: [able()] };`,
  'configured/rules.ts': `export * from '../rules';`,
  'configured/good.ts': scene('body.x = double(body.x) + STEP;'),
});

describe.concurrent('the command', () => {
  test.for(['good.ts', 'configured/good.ts'])('compiles the kernels of %s', async (file) => {
    const { stdout, stderr } = await able(project, 'run', file, '--steps', '2', '--json');
    expect(stdout, stderr).not.toBe('');
    expect(JSON.parse(stdout).report).toEqual([(1 * 2 + 3) * 2 + 3, 8]);
  });

  test.for([
    ['loop.ts', 'Cannot compile a kernel: it has a loop. Write the steps out, or use world.each'],
    ['typo.ts', 'Cannot compile the kernel grow: there is no field Body.z. Use one of: x, y'],
  ])('refuses %s with its line', async ([file, reason]) => {
    const { code, stderr } = await able(project, 'run', file);
    expect([code, stderr]).toEqual([2, `able: Cannot run ${file}: ${reason} (${file}:9).\n`]);
  });
});

test("the dev server compiles kernels, and its source maps lead to a kernel's statement", async () => {
  const server = await createServer({
    root: project,
    configFile: false,
    logLevel: 'silent',
    plugins: [plugin()],
    resolve: {
      alias: { 'able-ecs/dom': join(repository, 'backends/dom/index.ts'), 'able-ecs': join(repository, 'index.ts') },
    },
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    const { code, map } = await server.transformRequest('/good.ts');
    const { SourceMap } = await import('node:module');
    const lineOf = (text) => {
      const before = code.slice(0, code.indexOf(text)).split('\n');
      return new SourceMap(map).findEntry(before.length - 1, before.at(-1).length).originalLine + 1;
    };
    expect([lineOf('.views.cell('), lineOf('world.addSystem')]).toEqual([9, 13]);
    await expect(server.transformRequest('/loop.ts')).rejects.toMatchObject({ loc: { line: 9, column: 2 } });
  } finally {
    await server.close();
  }
});
