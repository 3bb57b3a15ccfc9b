import { DrawList, toSvg } from 'able-ecs';
import { expect, test } from 'vitest';
import { assets, createList, createMesh } from './pictures.ts';

test('text stays text, and what XML forbids is dropped', () => {
  const list = new DrawList();
  list.text('</text><script>&"\u0000\u001b\ud800\uffff😀', 0, 0, { font: 'x" onload="y' });
  list.addAssets({ fonts: { '</style>': { url: 'a")}</style>.ttf' } } });
  const svg = toSvg(list);
  expect(svg).toContain('>&lt;/text&gt;&lt;script&gt;&amp;&quot;😀</text>');
  expect(svg).not.toContain('onload="');
  expect(svg.match(/<\/style>/g)).toHaveLength(1);
});

test('an image is embedded once if its bytes can be had, and linked otherwise', () => {
  const { bytes } = assets.images!.quarters;
  const list = createList();
  list.images.add('far', { url: 'far.png?a&b', width: 32, height: 16 });
  for (const frame of [0, 1, 1]) list.sprite(list.images.frame('quarters', frame));
  list.sprite('far');
  const embedded = `data:image/png;base64,${Buffer.from(bytes!).toString('base64')}`;
  const addresses = (svg: string) => [...svg.matchAll(/<image [^>]*href="([^"]*)"/g)].map((match) => match[1]);
  expect(addresses(toSvg(list))).toEqual([embedded, 'far.png?a&amp;b']);
  expect(addresses(toSvg(list, { readFile: () => bytes }))).toEqual([embedded, embedded]);
});

test('the file has the logical size or the one asked for, and the list is left as it was', () => {
  const list = createList('letterbox');
  expect(toSvg(list)).toContain('viewBox="0 0 64 64"');
  expect(toSvg(list, { width: 100, height: 70 })).toContain('viewBox="0 0 100 70"');
  expect(list.view.surfaceWidth).toBe(800);
});

test('numbers that are not finite never reach the file', () => {
  expect(toSvg(createList('badNumbers')).replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|Infinity/);
});

test('a mesh with an index past its vertices is refused', () => {
  const list = new DrawList();
  list.mesh({ ...createMesh(), indices: Uint32Array.of(0, 1, 3) });
  expect(() => toSvg(list)).toThrow(/index 2 is 3/);
});
