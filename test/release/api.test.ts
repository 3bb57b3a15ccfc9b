import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { able, execute, repository, temporaryProject, writeFiles } from '../support/command.ts';
import { declarationsOf, usesOf } from './uses.ts';

const FIXTURES = join(repository, 'test/release/fixtures');
const fixture = (path: string) => readFileSync(join(FIXTURES, path), 'utf8');

/** Besides options, the interfaces that users write values of. They must not come to require more. */
const WRITTEN =
  `Assets AxisBinding Backend Bounds Clock DirectionBinding DrawStyle FileSource FrameAsset Graph ImageAsset
  Point SaveSlots SceneDetails SoundAsset SystemWatcher TextStyle Tone TriangleMesh`.split(/\s+/);

/** The symbols that brand our types cannot be imported, so they are taken from today's types. */
const BRANDS = `
  import type { World as BitecsWorld } from 'bitecs';
  declare const checked: keyof Checked<''> & symbol;
  declare const proof: keyof Has<''> & symbol;
  declare const types: keyof Field & symbol;
  declare const kind: keyof KernelMask & symbol;
  declare const KIND: keyof System & symbol;
  declare const proves: Exclude<keyof Initializer & symbol, typeof KIND>;`;

/** The compiler cannot compare two copies of this type while it is generic, so it is tried on real fields. */
const GOALS = `
  type Goals<_> = never;
  (world: World, entity: Id<'Outline'>, resource: ResourceType<typeof Outline.fields>, color: number | string) => {
    tween(world, entity, Outline, { color, width: 1 });
    tween(world, resource, { color });
  };`;

const { supporting, ...entries } = Object.fromEntries(
  readdirSync(join(FIXTURES, 'api-report')).map((file) => {
    const report = fixture(`api-report/${file}`);
    return [/^# (able-ecs.*)/.exec(report)?.[1] ?? 'supporting', declarationsOf(report)];
  }),
);

const project = temporaryProject();

/** Type-checks files against today's source. Gives each error, with the line that it is about. */
async function errorsIn(name: string, files: Record<string, string>): Promise<string[]> {
  const { paths } = JSON.parse(readFileSync(join(repository, 'tsconfig.json'), 'utf8')).compilerOptions;
  const compilerOptions = {
    noUnusedLocals: false,
    noUnusedParameters: false,
    verbatimModuleSyntax: false,
    typeRoots: [join(repository, 'node_modules/@types')],
    paths: Object.fromEntries(
      Object.entries({ ...paths, bitecs: ['node_modules/bitecs/dist/core/index.d.ts'] }).map(([entry, [path]]) => [
        entry,
        [join(repository, path)],
      ]),
    ),
  };
  const folder = join(project, name);
  const config = { extends: join(repository, 'tsconfig.json'), compilerOptions, include: Object.keys(files) };
  writeFiles(folder, { ...files, 'package.json': '{ "type": "module" }', 'tsconfig.json': JSON.stringify(config) });
  const compiler = join(repository, 'node_modules/typescript/bin/tsc');
  const { stdout, stderr, code } = await execute(process.execPath, [compiler, '--pretty', 'false'], folder);
  const errors = (stdout + stderr).split(/\n(?! )/).filter(Boolean);
  expect(errors.length > 0).toBe(code !== 0);
  return errors.map((error) => {
    const [, file, line] = /^(.*?)\((\d+),/.exec(error) ?? [];
    return `${error}\n${files[file]?.split('\n')[line - 1] ?? ''}`;
  });
}

test('every name and signature of the release still serves', async () => {
  const kept = supporting.filter(({ name, text }) => name !== 'Goals' && !text.includes('unique symbol'));
  const program = usesOf(entries, kept, (name) => name.endsWith('Options') || WRITTEN.includes(name));
  expect(Object.keys(entries)).toHaveLength(8);
  expect((await errorsIn('release', { 'uses.ts': program + BRANDS + GOALS })).join('\n\n')).toBe('');
});

test('that check refuses each kind of break, and no addition', async () => {
  const released = `
    function dig(depth: number | string, options?: { muddy?: boolean }): Pond;
    interface Pond { readonly kind: 'still' | 'wild'; level: number; fill(litres: number | null, slowly?: boolean): number; }
    interface PondOptions { readonly lilies?: number; readonly reeds?: number; }
    type Fish = 'carp' | 'pike';
    const DEEPEST: number;`;
  const breaks = [
    ['const DEEPEST: number;', ''],
    ['function dig', 'function excavate'],
    ['type Fish', 'type Swimmer'],
    ['depth: number | string', 'depth: number'],
    ['litres: number | null', 'litres: number'],
    [', slowly?: boolean', ''],
    ['slowly?: boolean', 'slowly: boolean | undefined'],
    ['muddy?', 'clear?: boolean; sandy?'],
    ['): number;', '): number | null;'],
    ['level', 'readonly level'],
    ['readonly reeds?: number;', ''],
    ['readonly reeds?', 'readonly frogs: number; readonly reeds?'],
    [" | 'pike'", ''],
  ];
  const additions = [
    ['const', 'const SHALLOWEST: number; const'],
    ['level', 'drain(): void; fill(): void; level'],
    ['slowly?: boolean', 'slowly?: boolean | 1, from?: Pond'],
    ['readonly reeds?: number', 'readonly frogs?: number; readonly reeds?: number | string'],
    ["'wild'", "'wild' | 'frozen'"],
    ["'pike'", "'pike' | 'eel'"],
  ];
  const declarations = declarationsOf(`\`\`\`ts\n${released}\n\`\`\``);
  const changes = [...breaks, ...additions];
  const files = changes.flatMap(([from, to], i) => [
    [`pond-${i}.d.ts`, released.replace(from, to).replace(/\b(?:function|interface|type|const) /g, 'export $&')],
    [`uses-${i}.ts`, usesOf({ [`./pond-${i}.js`]: declarations }, [], (name) => name.endsWith('Options'))],
  ]);
  const errors = await errorsIn('trials', Object.fromEntries(files));
  expect(changes.filter((_, i) => errors.some((error) => error.startsWith(`uses-${i}.ts`)))).toEqual(breaks);
});

test.for(Object.keys(entries))('%s exports each of its released values', async (entry: string) => {
  // pixi.js reads this as it loads.
  vi.stubGlobal('navigator', { userAgent: '' });
  const today = await import(entry).finally(vi.unstubAllGlobals);
  // The class View is exported only as a type.
  const values = entries[entry].filter(({ name, isValue }) => isValue && name !== 'View').map(({ name }) => name);
  expect(values.filter((name) => today[name] === undefined)).toEqual([]);
});

// test/docs/errors.test.ts holds that page to the source.
test('every released error code is still in use', () => {
  const page = readFileSync(join(repository, 'docs/errors.md'), 'utf8');
  const codes = fixture('error-codes.txt').trim().split('\n');
  expect(codes.filter((code) => !page.includes(`\n| \`${code}\``))).toEqual([]);
});

describe.concurrent('the command', () => {
  /** Subcommands, flags with whether each takes a value, choices, and how many arguments are required. */
  function offers(help: string): string[] {
    const [usage] = help.split('\n');
    const names = [...help.matchAll(/^ {2}([a-z]+) \[options]/gm)].map(([, name]) => name);
    const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+(?: [<[])?)/gm)].flatMap(([, ...forms]) => forms);
    const choices = [...help.matchAll(/\(choices:([^)]*)/g)].flatMap(([, list]) => list.match(/"\w+"/g));
    return [`${usage.split('<').length - 1} arguments`, ...names, ...flags.filter(Boolean), ...choices];
  }

  test.for(readdirSync(join(FIXTURES, 'help')))('takes all that %s lists', async (file: string) => {
    const { stdout } = await able(repository, ...(file === 'able.txt' ? [] : [file.replace('.txt', '')]), '--help');
    const released = offers(fixture(`help/${file}`));
    expect(released).toContain('--help');
    expect(offers(stdout)).toEqual(expect.arrayContaining(released));
  });
});
