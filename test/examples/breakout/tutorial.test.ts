import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// The tutorial's files import one another, so they cannot be run one by one like the other pages' blocks.
test("the tutorial's files are those of the example, and each imports only earlier ones", () => {
  const page = readFileSync('docs/tutorial.md', 'utf8');
  const blocks = [...page.matchAll(/^```typescript\n\/\/ src\/(\S+)\n([\s\S]*?)^```/gm)];
  const written = new Map();
  for (const [, name, code] of blocks) {
    for (const [, imported] of code.matchAll(/from '\.\/(.+)'/g)) expect([...written.keys()]).toContain(imported);
    written.set(name, code);
  }
  const names = readdirSync('examples/breakout').filter((name) => name.endsWith('.ts') && name !== 'panel.ts');
  expect(Object.fromEntries(written)).toEqual(
    Object.fromEntries(names.map((name) => [name, readFileSync(`examples/breakout/${name}`, 'utf8')])),
  );
});
