import { runInNewContext } from 'node:vm';
import { beforeAll, expect, test } from 'vitest';
import { bundle } from '../../bench/size/bundle.ts';

let core;
beforeAll(async () => {
  core = await bundle('core');
});

test('a program that uses only the core bundles only the core and bitecs', () => {
  const paths = [...core.modules.keys()];
  expect(paths).toContain('src/world/create-world.ts');
  expect(paths.filter((path) => !/^src\/|^bench\/size\/|node_modules\/bitecs\//.test(path))).toEqual([]);
  expect(paths.filter((path) => /^src\/(?:kernels|host\/loop|replays|state\/saves|host\/sound)\//.test(path))).toEqual(
    [],
  );
});

test('that bundle names nothing of a browser, and runs with no host at all', () => {
  expect(core.scripts).toHaveLength(1);
  expect(core.scripts[0].match(/\b(?:window|document|navigator)\.\w+|requestAnimationFrame|new Worker/g)).toBeNull();
  const logged = [];
  runInNewContext(core.scripts[0], { console: { log: (value) => logged.push(value) } });
  expect(logged).toEqual([2.5]);
});

test("only a game that wraps text bundles Unicode's tables", async () => {
  const paths = [...(await bundle('lettering')).modules.keys()];
  expect(paths).toContain('systems/text/letterer.ts');
  expect(paths.filter((path) => /linebreak|unicode-trie|text\/wrap\.ts/.test(path))).toEqual([]);
});
