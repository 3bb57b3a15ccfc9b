import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import * as extend from 'able-ecs/extend';
import { expect, test } from 'vitest';

/** What each layer may import by path, besides itself. */
const MAY_IMPORT = {
  src: [],
  components: ['src/index.ts', 'src/extend.ts'],
  systems: ['src/index.ts', 'src/extend.ts', 'components/', 'formats/index.ts', 'formats/maps.ts'],
  backends: ['src/'],
  formats: ['src/checks/', 'src/maths/', 'src/draw/assets.ts'],
  examples: [],
  tools: [],
  bench: ['test/support/', 'test/examples/replays/', 'examples/', 'tools/'],
};
/** The rooms of the core, lowest first. */
const ROOMS = ['checks', 'maths', 'draw', 'ecs', 'kernels', 'state', 'host', 'world', 'replays', 'operations'];
const USERS = ['examples', 'tools', 'bench'];

const files = Object.keys(MAY_IMPORT).flatMap((layer) =>
  readdirSync(layer, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.includes('node_modules'))
    .map((name) => {
      const path = posix.join(layer, name.replaceAll('\\', '/'));
      const source = readFileSync(path, 'utf8').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
      const specifiers = [...source.matchAll(/(?:from|import)\s*\(?'([^']+)'/g)].map(([, specifier]) => specifier);
      const imports = specifiers.map((one) =>
        one.startsWith('.') ? posix.join(posix.dirname(path), one) : `npm:${one}`,
      );
      return { layer, path, source, imports };
    }),
);

function offences(isWrong) {
  return files.flatMap((file) =>
    file.imports.filter((target) => isWrong(file, target)).map((target) => `${file.path} → ${target}`),
  );
}

test('imports point one way', () => {
  const wrong = ({ layer }, target) =>
    !['npm:', 'assets/', `${layer}/`, ...MAY_IMPORT[layer]].some((allowed) => target.startsWith(allowed));
  expect(offences(wrong)).toEqual([]);
});

test('only the tiles know how the map readers store cells', () => {
  expect(offences(({ path }, target) => target === 'formats/maps.ts' && !path.startsWith('systems/tiles/'))).toEqual(
    [],
  );
});

test('the core has these rooms, and each imports only those below it', () => {
  expect(readdirSync('src').sort()).toEqual([...ROOMS, 'extend.ts', 'index.ts'].sort());
  const floor = (path) => (ROOMS.includes(path.split('/')[1]) ? ROOMS.indexOf(path.split('/')[1]) : ROOMS.length);
  expect(
    offences(({ layer, path }, target) => layer === 'src' && target.startsWith('src/') && floor(target) > floor(path)),
  ).toEqual([]);
});

test('no feature depends on itself through others', () => {
  const featureOf = (path) => path.split('/')[1].replace('.ts', '');
  const uses = new Map();
  for (const { layer, path, imports } of files) {
    if (layer !== 'components' && layer !== 'systems') continue;
    const others = imports.filter((target) => /^(components|systems)\//.test(target)).map(featureOf);
    uses.set(featureOf(path), new Set([...(uses.get(featureOf(path)) ?? []), ...others]));
  }
  const cycles = [...uses.keys()].filter((feature) => {
    const reached = new Set([...uses.get(feature)].filter((other) => other !== feature));
    for (const other of reached) for (const next of uses.get(other)) reached.add(next);
    return reached.has(feature);
  });
  expect(cycles).toEqual([]);
});

test('able-ecs/extend has at most 30 values, and the manual names each', () => {
  const page = readFileSync('docs/plugins.md', 'utf8');
  expect(Object.keys(extend).length).toBeLessThanOrEqual(30);
  expect(Object.keys(extend).filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});

test('no system imports another', () => {
  const systems = new Set(files.filter(({ source }) => /define(System|Kernel)\(/.test(source)).map(({ path }) => path));
  expect(
    offences(
      ({ path }, target) =>
        systems.has(path) && !path.endsWith('/plugin.ts') && target.startsWith('systems/') && systems.has(target),
    ),
  ).toEqual([]);
});

test('the engine does not import itself by name, and only back ends import pixi', () => {
  expect(offences(({ layer }, target) => !USERS.includes(layer) && target.startsWith('npm:able-ecs'))).toEqual([]);
  expect(
    offences(({ layer }, target) => !['backends', 'bench'].includes(layer) && target.startsWith('npm:pixi')),
  ).toEqual([]);
});

test('the core, components, systems, formats and scenes know no DOM', () => {
  const headless = files.filter(
    ({ layer, path }) => ['src', 'components', 'systems', 'formats'].includes(layer) || path.endsWith('/scene.ts'),
  );
  const dom = /\b(window\.\w|document\.(body|create|query|add)|HTML\w+Element\b.*\()/;
  expect(headless.filter(({ source }) => dom.test(source)).map(({ path }) => path)).toEqual([]);
});
