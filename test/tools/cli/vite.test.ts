import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { able, temporaryProject, writeFiles } from '../../support/command.ts';

const scene = (imports, report, options = '') => `import { defineScene } from 'able-ecs'; ${imports}
  let loaded;
  export default defineScene('level', (world, options, assets) => void (loaded = assets), { ${options} report: async () => (${report}) });`;

const SHARED = {
  'node_modules/two-faced/package.json':
    '{ "type": "module", "exports": { "browser": "./page.js", "default": "./node.js" } }',
  'node_modules/two-faced/page.js': `export default 'page';`,
  'node_modules/two-faced/node.js': `export default 'node';`,
  '.env': 'VITE_LIVES=3\nSECRET=1',
  '.env.production': 'VITE_LIVES=5',
};

const configured = temporaryProject({
  ...SHARED,
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "useDefineForClassFields": false, "experimentalDecorators": true } }',
  'vite.config.ts': `
    import { writeFileSync } from 'node:fs';
    let outDir;
    console.log('configured');
    export default ({ mode }) => ({
      base: '/play/',
      publicDir: 'static',
      assetsInclude: ['**/*.tmx'],
      define: { __MODE__: JSON.stringify(mode) },
      resolve: { alias: { '@': import.meta.dirname + '/src' } },
      build: { outDir: 'site', rolldownOptions: { input: 'absent.html', output: { format: 'iife' } } },
      plugins: [{
        name: 'mine',
        configResolved: (config) => void (outDir = config.build.outDir),
        resolveId: (id) => (id === 'virtual:answer' ? '\\0answer' : null),
        load: (id) => (id === '\\0answer' ? 'export default 42' : null),
        transform: (code, id) => (id.endsWith('.words') ? 'export default ' + JSON.stringify(code.split(' ')) : null),
        generateBundle() { this.emitFile({ type: 'asset', fileName: 'made.txt', source: 'made' }); },
        closeBundle: () => writeFileSync(outDir + '/stamp', ''),
      }],
    });`,
  'static/level.txt': 'public',
  'src/a.words': 'one two',
  'src/map.tmx': 'map',
  'src/jump.opus': 'opus',
  'src/style.css': 'body { margin: 0 }',
  'src/look.module.css': '.hero { margin: 0 }',
  'src/levels/1.ts': 'export default 1;',
  'src/levels/2.ts': 'export default 2;',
  'src/page.ts': `import 'able-ecs/pixi'; document.title = 'page';`,
  'src/scene.ts': scene(
    `import answer from 'virtual:answer';
    import face from 'two-faced';
    import words from '@/a.words';
    import one from '/src/levels/1';
    import map from './map.tmx';
    import jump from './jump.opus';
    import served from '/level.txt?url';
    import raw from './map.tmx?raw';
    import inlined from './jump.opus?inline';
    import sheet from './style.css?inline';
    import look from './look.module.css';
    import './style.css';
    if (!import.meta.env.SSR) await import('./page');
    const mark = (target, key) => void (target.marked = key);
    class Hero { @mark lives?: number; }
    const paths = [map, jump, served, new URL('@/map.tmx', import.meta.url).href, import.meta.env.BASE_URL + 'level.txt', 'level.txt', 'made.txt'];
    const two = 2;`,
    `{ answer, face, words, one, raw, inlined, mode: __MODE__, env: [import.meta.env.VITE_LIVES, import.meta.env.SECRET, import.meta.env.DEV],
      sheet: sheet.includes('margin'), look: typeof look.hero, hero: [Object.keys(new Hero()), new Hero().marked], files: loaded.texts,
      glob: import.meta.glob('./levels/*.ts', { eager: true, import: 'default' }), late: (await import(\`./levels/\${two}.ts\`)).default }`,
    `assets: async (read) => ({ texts: (await Promise.all(paths.map(read))).map((bytes) => new TextDecoder().decode(bytes)) }),`,
  ),
});

const plain = temporaryProject({
  ...SHARED,
  'node_modules/old/index.js': `exports.text = require('fs').readFileSync(__dirname + '/words.txt', 'utf8') + require('./' + 'end');`,
  'node_modules/old/end.js': `module.exports = '!';`,
  'late.mjs': 'export default 9;',
  'node_modules/old/words.txt': 'old',
  'parts/place.ts': 'export default [import.meta.url, __dirname];',
  'scene.ts': scene(
    `import face from 'two-faced'; import { text } from 'old'; import place from './parts/place.js';`,
    `{ face, text, place, lives: import.meta.env.VITE_LIVES, path: typeof process.env.PATH,
      late: (await import(['.', 'late.mjs'].join('/'))).default, absent: await import(text).catch(() => null) }`,
  ),
  'missing.ts': `\nimport './absent';`,
  'unknown.ts': `import 'absent';`,
  'bad/vite.config.js': `\nthrow new Error('no luck');`,
  'bad/scene.ts': '',
});

describe.concurrent('the command', () => {
  test("gives a scene what the project's Vite config gives it, from any folder, and writes nothing there", async () => {
    const before = readdirSync(configured);
    const { code, stdout, stderr } = await able(join(configured, 'src'), 'run', 'scene.ts', '--json');
    expect([code, stderr]).toEqual([0, 'configured\n']);
    expect(JSON.parse(stdout).report).toEqual({
      answer: 42,
      face: 'page',
      words: ['one', 'two'],
      one: 1,
      raw: 'map',
      inlined: `data:audio/ogg;base64,${btoa('opus')}`,
      mode: 'production',
      env: ['5', null, false],
      sheet: true,
      look: 'string',
      hero: [[], 'lives'],
      files: ['map', 'opus', 'public', 'map', 'public', 'public', 'made'],
      glob: { './levels/1.ts': 1, './levels/2.ts': 2 },
      late: 2,
    });
    expect(readdirSync(configured)).toEqual(before);
  });

  test('with no config, gives modules their own places, and packages as Node has them', async () => {
    const { stdout, stderr } = await able(plain, 'run', 'scene.ts', '--json');
    expect(stderr).toBe('');
    const place = [expect.stringMatching(/^file:.*\/parts\/place\.ts$/), join(plain, 'parts')];
    expect(JSON.parse(stdout).report).toEqual({
      face: 'node',
      text: 'old!',
      late: 9,
      absent: null,
      place,
      lives: '5',
      path: 'string',
    });
  });

  test("builds a commit with that commit's config, and with the files that git ignores", async () => {
    const config = (name) => `export default { define: { NAME: '"${name}"' } };`;
    const game = join(plain, 'game');
    writeFiles(game, {
      '.gitignore': '.env\nmade.ts',
      '.env': 'VITE_END=!',
      'made.ts': `export default '-';`,
      'vite.config.mjs': config('old'),
      'scene.ts': `import { defineScene, defineSystem } from 'able-ecs'; import made from './made';
        export default defineScene('game', (world) => world.addSystem(defineSystem(NAME + made + import.meta.env.VITE_END, () => () => {})));`,
    });
    const identity = ['-c', 'user.name=a', '-c', 'user.email=a@example.com', '-c', 'commit.gpgsign=false'];
    for (const step of [['init'], ['add', '.'], ['commit', '-m', 'First']])
      execFileSync('git', [...identity, ...step], { cwd: game, stdio: 'ignore' });
    writeFiles(game, { 'vite.config.mjs': config('new') });
    const { stdout, stderr } = await able(game, 'bench', 'scene.ts', '--against', 'HEAD', '--max-time', '1', '--json');
    expect(stdout, stderr).not.toBe('');
    const verdicts = JSON.parse(stdout).systems.map(({ name, change }) => `${name} ${change.verdict}`);
    expect(verdicts.sort()).toEqual(['new-! added', 'old-! removed']);
  });

  test.for([
    ['missing.ts', /^able: Cannot run missing\.ts: .*\.\/absent.* \(missing\.ts:2\)\.\n$/],
    ['unknown.ts', /^able: Cannot run unknown\.ts: .*"absent".*unknown\.ts.*\n$/],
    ['bad/scene.ts', /^able: Cannot run bad\/scene\.ts: .*no luck.*vite\.config\.js.*\n$/],
  ])('refuses %s in one line', async ([file, message]) => {
    const { code, stderr } = await able(plain, 'run', file);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
