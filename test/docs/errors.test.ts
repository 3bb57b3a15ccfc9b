import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAX_CAPACITY, DEFAULT_CAPACITY, MAX_COMPONENTS, MAX_DEPTH } from '../../src/checks/limits.ts';
import { MAX_ROWS } from '../../src/ecs/stores/table.ts';
import { repository } from '../support/command.ts';

const SHIPPED = ['src', 'components', 'systems', 'backends', 'formats', 'tools'];
/** Strings that have the shape of a code, and belong to others. */
const NOT_CODES = /^(?:ERR_|FORCE_COLOR|GIT_|NODE_|NO_COLOR)/;

const read = (...path) => readFileSync(join(repository, ...path), 'utf8');
const page = read('docs/errors.md');

/** A code may reach `AbleError` through a variable, so every string of its shape counts. */
function codesInSource() {
  const codes = SHIPPED.flatMap((layer) =>
    readdirSync(join(repository, layer), { recursive: true })
      .filter((name) => name.endsWith('.ts') && !name.includes('node_modules'))
      .flatMap((name) => read(layer, name).match(/(?<=')[A-Z]+(?:_[A-Z]+)+(?=')|(?<=AbleError\(\s*')\w+/g) ?? []),
  );
  return [...new Set(codes)].filter((code) => !NOT_CODES.test(code)).sort();
}

test('the page lists each code of the source once, with a cause and a remedy, and no other', () => {
  const listed = [...page.matchAll(/^\| `([A-Z_]+)` +\| \S[^|]*\| \S[^|]*\|$/gm)].map(([, code]) => code);
  expect(listed.sort()).toEqual(codesInSource());
});

test('the page links to every other table of limits', () => {
  const pages = readdirSync(join(repository, 'docs')).filter(
    (name) => name.endsWith('.md') && name !== 'errors.md' && /^#+ Limits$/m.test(read('docs', name)),
  );
  const linked = [...page.matchAll(/\(([\w-]+\.md)#limits\)/g)].map(([, name]) => name);
  expect(linked.sort()).toEqual(pages.sort());
});

test("the page gives the core's limits as the source has them", () => {
  for (const limit of [DEFAULT_CAPACITY, MAX_CAPACITY, MAX_COMPONENTS, MAX_DEPTH, MAX_ROWS]) {
    expect(page).toMatch(new RegExp(` ${limit.toLocaleString('en-US')} `));
  }
});
