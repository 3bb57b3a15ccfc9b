import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

// A ```ts block is compiled and run as a module of its own. A ```ts browser block is only compiled.
const FOLDER = 'test/docs/blocks';
const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []))];

const blocks = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```ts(.*)\r?\n([\s\S]*?)^```/gm)].map(({ 1: flag, 2: code, index }) => {
    const name = `${page}:${text.slice(0, index).split('\n').length}`;
    return { name, code, runs: flag.trim() === '', file: `${FOLDER}/${name.replace(/\W/g, '-')}.ts` };
  });
});

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const { file, code } of blocks) writeFileSync(file, `${code}\nexport {};\n`);
afterAll(() => rmSync(FOLDER, { recursive: true }));

test('every code block compiles', () => {
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false };
  writeFileSync(
    `${FOLDER}/tsconfig.json`,
    JSON.stringify({ extends: '../../../tsconfig.json', compilerOptions, include: ['.'] }),
  );
  const { stdout, status } = spawnSync(`npx tsc --project ${FOLDER} --pretty false`, { shell: true, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});

test.each(blocks.filter(({ runs }) => runs))('$name runs', async ({ file }) => {
  await expect(import(resolve(file))).resolves.toBeDefined();
});

test('every link between pages leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(resolve(page, '..', target)))
      .map(([, target]) => `${page} → ${target}`),
  );
  expect(broken).toEqual([]);
});
