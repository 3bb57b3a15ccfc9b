import { FORMAT_LIMITS, loadAtlas, loadBitmapFont } from 'able-ecs/formats';
import { expect, test } from 'vitest';
import { FILES, FNT, readFrom, XML } from '../systems/text/fonts.ts';

const load = (content, more = {}, images?) =>
  loadBitmapFont('art/font.fnt', readFrom({ ...FILES, 'art/font.fnt': content, ...more }), images);

test.for([
  ['text', FNT],
  ['text from Windows', Buffer.from(`\ufeff${FNT.replaceAll('\n', '\r\n').replaceAll(' x', '   x')}`)],
  ['XML', XML],
  ['XML in UTF-16', Buffer.from(XML, 'utf16le')],
])('a font in %s has its glyphs, pages and kerning', async ([, content]) => {
  const font = await load(content);
  expect(font).toMatchObject({ url: 'art/first page.png', width: 128, height: 16, fontSize: 10, lineHeight: 12 });
  expect([font.frames.length, font.kerning]).toEqual([18, [[65, 86, -2]]]);
  expect(font.frames[2]).toEqual({ code: 65, x: 0, y: 0, width: 6, height: 8, offsetX: 1, offsetY: 2, advance: 8 });
  expect(font.frames[4]).toMatchObject({ code: 233, offsetX: -1, sheet: { url: 'art/second.png' } });
});

test('pages may have been renamed', async () => {
  const font = await load(FNT, { 'a1b2.png': FILES['art/second.png'] }, ['a1b2.png']);
  expect([font.url, font.frames[4].sheet.url]).toEqual(['a1b2.png', 'art/second.png']);
});

test.for([
  ['BAD_FILE', /is empty/, ' '],
  ['BAD_FILE', /binary BMFont.*"Text" or "XML"/, Buffer.from('BMF\x03\x01\x10\0\0\0')],
  ['BAD_FILE', /outline font/, Buffer.from('\0\x01\0\0\0\x0f\0\x80')],
  ['BAD_FILE', /is an image/, FILES['art/second.png']],
  ['BAD_FILE', /is JSON/, '{"chars":[]}'],
  ['BAD_FILE', /root is "map"/, '<map/>'],
  ['BAD_FILE', /no "common"/, 'hello'],
  ['BAD_FILE', /cut off/, FNT.slice(0, FNT.indexOf('char id=233'))],
  ['BAD_FILE', /cut off/, XML.slice(0, -30)],
  ['BAD_FILE', /colour channels/, FNT.replace('packed=0', 'packed=1')],
  ['BAD_FILE', /char 5 is on page 7/, FNT.replace('page=1', 'page=7')],
  ['BAD_FILE', /char 3 has the xadvance "wide"/, FNT.replace('xadvance=8', 'xadvance=wide')],
  ['BAD_FILE', /character 86 lies outside/, FNT.replace('x=8', 'x=125')],
  ['BAD_FILE', /Targa/, FNT.replace('second.png', 'second.tga')],
  ['LOAD_FAILED', /third.png, which art\/font.fnt refers to/, FNT.replace('second', 'third')],
  ['LIMIT_EXCEEDED', /256 pages/, FNT + 'page id=0 file=a\n'.repeat(FORMAT_LIMITS.packs)],
  ['LIMIT_EXCEEDED', /131072 characters/, FNT + 'char\n'.repeat(FORMAT_LIMITS.glyphs)],
  ['LIMIT_EXCEEDED', /262144 kerning/, FNT + 'kerning\n'.repeat(FORMAT_LIMITS.kerningPairs)],
  ['LIMIT_EXCEEDED', /nesting/, `<font>${'<a>'.repeat(300)}${'</a>'.repeat(300)}</font>`],
])('refuses with %s, %s', async ([code, message, content]) => {
  await expect(load(content)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("an atlas has Aseprite's slices and TexturePacker's borders, less those that are faulty", async () => {
  const frame = (x) => ({ frame: { x, y: 0, w: 16, h: 16 } });
  const bounds = { x: 2, y: 1, w: 12, h: 14 };
  const slices = [
    { name: 'box', keys: [{ frame: 1, bounds, center: { x: 3, y: 4, w: 5, h: 8 } }] },
    { name: 'hit', keys: [{ frame: 0, bounds }] },
    { name: 'faulty', keys: [{ frame: 0, bounds: { x: 'a' } }] },
    null,
  ];
  const frames = { a: frame(0), b: { ...frame(16), scale9Borders: { x: 4, y: 4, w: 8, h: 6 } } };
  const json = JSON.stringify({ frames, meta: { image: 'second.png', slices } });
  expect((await loadAtlas('art/ui.json', readFrom({ ...FILES, 'art/ui.json': json }))).slices).toEqual({
    b: { frame: 1, x: 0, y: 0, width: 16, height: 16, borders: [4, 4, 4, 6] },
    box: { frame: 1, x: 2, y: 1, width: 12, height: 14, borders: [3, 4, 4, 2] },
    hit: { frame: 0, x: 2, y: 1, width: 12, height: 14, borders: [0, 0, 0, 0] },
  });
});
