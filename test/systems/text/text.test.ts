import {
  attachTo,
  Blend,
  Caption,
  createWorld,
  defineSystem,
  effectsPlugin,
  Fillable,
  Flash,
  letteringPlugin,
  loadMaps,
  loadWorld,
  measureText,
  Numeral,
  Outline,
  picturePlugin,
  Position,
  Reveal,
  Rotation,
  saveWorld,
  spawnMap,
  TextBox,
  textPlugin,
  TextShadow,
  tileMapPlugin,
  Time,
  timePlugin,
  toSvg,
  warningPlugin,
} from 'able-ecs';
import { loadBitmapFont } from 'able-ecs/formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { graphemeEnds, isSimple } from '../../../systems/text/graphemes.ts';
import { drawn, run, worldWith } from '../../support/stage.ts';
import { FILES, readFrom } from './fonts.ts';

const font = await loadBitmapFont('art/font.fnt', readFrom(FILES));
const FAMILY = '👨‍👩‍👧‍👦';

function stage() {
  const world = worldWith(textPlugin);
  world.drawList.addAssets({ images: { pixel: font } });
  return world;
}

const texts = (world) => drawn(world).map(({ text }) => text);
/** Without a browser, a monospaced letter is 0.61 of the size wide, and a Japanese one is square. */
const wrapped = (text, letters, width = letters * 6.1 + 1) =>
  measureText(stage(), { text, size: 10, font: 'monospace' }, width).lines;
const round = (value) => Math.round(value * 100) / 100 + 0;
const boxOf = ({ x, y, width, height, anchorX, anchorY }) =>
  [x - anchorX * width, y - anchorY * height, width, height].map(round);
const spelled = (world) => String.fromCodePoint(...drawn(world).map(({ frame }) => font.frames[frame].code));

describe('wrapping', () => {
  test.for([
    ['the quick brown fox', 10, ['the quick', 'brown fox']],
    ['well-known fact', 8, ['well-', 'known', 'fact']],
    ['go 10\u00a0km on', 6, ['go', '10\u00a0km', 'on']],
    ['a wait !', 7, ['a', 'wait !']],
    ['un\u00adbreak\u00adable', 9, ['unbreak-', 'able']],
    ['abcdefghij k', 4, ['abcd', 'efgh', 'ij k']],
    ['a\r\n\nb  c\u2028d', 9, ['a', '', 'b  c', 'd']],
    ['ab      cd', 3, ['ab', 'cd']],
    ['ab c', 0.1, ['a', 'b', 'c']],
    [`${FAMILY}${FAMILY}🇯🇵`, 1, [FAMILY, FAMILY, '🇯🇵']],
    ['', 3, ['']],
  ])('%j in %d letters', ([text, letters, lines]) => expect(wrapped(text, letters)).toEqual(lines));

  test('Japanese breaks between letters, but not before a stop or a small kana, nor after an opening bracket', () => {
    expect(wrapped('今日は晴れ。明日は「雨」です', 0, 50)).toEqual(['今日は晴', 'れ。明日は', '「雨」です']);
    expect(wrapped('あのちょっと', 0, 30)).toEqual(['あの', 'ちょっ', 'と']);
  });

  test('any text keeps its letters, and no line of several letters is too wide', () => {
    const world = stage();
    const piece = fc.constantFrom('a', 'word', ' ', '-', '。', '日本', FAMILY, 'é', 'שלום', '(', '1.5');
    const property = fc.property(
      fc.array(piece, { maxLength: 40 }),
      fc.integer({ min: 1, max: 200 }),
      (parts, width) => {
        const { lines } = measureText(world, { text: parts.join('') }, width);
        expect(lines.join('').replaceAll(' ', '')).toBe(parts.join('').replaceAll(' ', ''));
        for (const text of lines.filter((line) => graphemeEnds(line).length > 1))
          expect(measureText(world, { text }).width).toBeLessThanOrEqual(width + 1e-3);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 150 });
  });

  test('long texts are counted as Intl counts them, and one past the limit is refused', () => {
    const text = `x${FAMILY}🇯🇵🇫🇷e${'\u0301'.repeat(300)}`.repeat(9) + `a${FAMILY}`.repeat(200);
    const ends = [...new Intl.Segmenter().segment(text)].map(({ index, segment }) => index + segment.length);
    expect(graphemeEnds(text)).toEqual(ends);
    expect(wrapped('x'.repeat(100_000), 100)).toHaveLength(1000);
    expect(() => wrapped('x'.repeat(100_001), 100)).toThrow(/limit is 100000/);
  });

  test('no character that is counted without Intl joins its neighbour, as Intl sees it', () => {
    const simple = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(isSimple);
    expect(simple).toEqual(expect.arrayContaining('a\n é’я語の'.split('')));
    const segmenter = new Intl.Segmenter();
    const joining = simple.filter((one) => segmenter.segment(`a${one}${one}a`).containing(2).segment !== one);
    expect(joining).toEqual([]);
  });

  test.for([
    ['auto', 0.5, [100, 0.5]],
    ['left', 0.5, [70, 0]],
    ['end', 0.5, [130, 1]],
    ['center', 0, [130, 0.5]],
    ['auto', 1, [100, 1]],
  ])('align %s, at the anchor %d', ([align, anchorX, [x, anchor]]) => {
    const world = stage();
    const caption = Caption({ text: 'quick brown fox', font: 'monospace', size: 10, lineHeight: 2, anchorX });
    world.spawn(caption, TextBox({ width: 60, align }), Position({ x: 100, y: 50 }));
    expect(drawn(world)).toMatchObject([
      { text: 'quick', x, y: 40, anchorX: anchor },
      { text: 'brown fox', x, y: 60, anchorX: anchor },
    ]);
    expect(toSvg(world.draw())).toContain('>brown fox</text>');
  });

  test('a paragraph that runs right to left starts at the right, and is marked so', () => {
    const world = stage();
    world.spawn(Caption({ text: '1. שלום!\nHello', anchorX: 0 }), TextBox({ width: 200 }));
    expect(drawn(world)).toMatchObject([
      { text: '\u202b1. שלום!\u202c', x: 200, anchorX: 1 },
      { text: 'Hello', x: 0, anchorX: 0 },
    ]);
  });

  test('lines turn and scale with a parent', () => {
    const world = stage();
    const parent = world.spawn(Position({ x: 100, y: 100 }), Rotation({ angle: Math.PI / 2 }));
    attachTo(world, world.spawn(Caption({ text: 'a\nb', size: 8 }), TextBox), parent, { scaleX: 2, scaleY: 2 });
    expect(drawn(world).map(({ x, y }) => [round(x), round(y)])).toEqual([
      [110, 100],
      [90, 100],
    ]);
  });

  test("a map's text wraps with the plugin, and is warned of without", async () => {
    const map = `<map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8"><objectgroup name="signs">
      <object id="1" x="0" y="0" width="70" height="40"><text wrap="1">Mind the gap</text></object></objectgroup></map>`;
    const assets = await loadMaps(async () => new TextEncoder().encode(map), { level: 'level.tmx' });
    const [plain, wrapping] = [[], [textPlugin]].map((plugins) => {
      const warnings = [];
      const world = worldWith(...plugins);
      tileMapPlugin(world, assets);
      warningPlugin(world, { onWarning: (message) => warnings.push(message) });
      spawnMap(world, 'level');
      run(world, 1);
      return [texts(world), warnings];
    });
    expect(plain).toEqual([['Mind the gap'], [expect.stringMatching(/"Word Wrap". Call textPlugin/)]]);
    expect(wrapping).toEqual([['Mind', 'the gap'], []]);
  });
});

describe('bitmap fonts', () => {
  const corner = { font: 'pixel', size: 20, anchorX: 0, anchorY: 0, lineHeight: 0 };

  test.for([false, true])('glyphs are sprites, placed by offset, advance and kerning (boxed: %s)', (isBoxed) => {
    const world = stage();
    world.spawn(Caption({ ...corner, text: 'AV é\u200d' }), Position({ x: 100, y: 50 }), ...(isBoxed ? [TextBox] : []));
    world.spawn(Caption({ ...corner, text: 'V\nA', anchorX: 1 }), Position({ x: 300 }));
    expect(drawn(world).map(boxOf)).toEqual([
      [102, 54, 12, 16],
      [112, 54, 14, 16],
      [132, 50, 10, 20],
      [286, 4, 14, 16],
      [286, 28, 12, 16],
    ]);
  });

  test('measures are exact, also in a step, where those of other fonts are refused', () => {
    const world = stage();
    const found = [];
    const measure = (font) => measureText(world, { ...corner, font, text: 'AV AV A' }, 60);
    world.addSystem(
      defineSystem('measure', () => () => {
        found.push(measure('pixel'));
        expect(() => measure('serif')).toThrow(/"serif" during a step/);
      }),
    );
    run(world, 1);
    expect(found).toEqual([{ width: 60, height: 48, lines: ['AV AV', 'A'] }]);
    expect(() => measureText(world, { size: -1 })).toThrow(/size/);
    expect(() => measureText(worldWith(letteringPlugin), { text: 'a' }, 9)).toThrow(/textPlugin/);
  });

  test('a plate fits a shrunk box, under the shadow, the outline and the letters', () => {
    const world = stage();
    const looks = [Fillable, Outline({ color: 0xff0000, width: 2 }), TextShadow({ x: 3, y: 4, color: 0x000080 })];
    world.spawn(Caption({ ...corner, text: 'A' }), TextBox({ width: 99, shrink: true, padding: 5 }), ...looks);
    const items = drawn(world);
    expect(items.map(({ color }) => color)).toEqual([
      0xffffff,
      ...Array(9).fill(0x80),
      ...Array(8).fill(0xff0000),
      0xffffff,
    ]);
    expect([0, 9, 10, 18].map((index) => boxOf(items[index]))).toEqual([
      [-5, -5, 26, 34],
      [5, 8, 12, 16],
      [3, 4, 12, 16],
      [2, 4, 12, 16],
    ]);
  });

  test.for([
    [{ value: 0 }, '0'],
    [{ value: -0.2 }, '0'],
    [{ value: 7, digits: 3 }, '007'],
    [{ value: -1234567.891, decimals: 2, separator: ',' }, '-1,234,567.89'],
    [{ value: 0.05, decimals: 2, suffix: 'V' }, '0.05V'],
    [{ value: 999.96, decimals: 1 }, '1000.0'],
    [{ value: 2 ** 53 - 1 }, '9007199254740991'],
  ])('the numeral %j reads %s in either kind of font', ([values, expected]) => {
    const world = stage();
    const label = world.spawn(Caption({ text: 'A', font: 'pixel' }), Numeral(values));
    expect(spelled(world)).toBe(`A${expected as string}`);
    world.set(label, Caption, { font: 'serif' });
    expect(texts(world)).toEqual([`A${expected as string}`]);
    world.set(label, Numeral, { value: 4, decimals: 0, digits: 1, suffix: '' });
    expect(texts(world)).toEqual(['A4']);
  });
});

describe('revealing', () => {
  const speak = (world, text) =>
    world.spawn(Caption({ text, font: 'monospace', size: 10 }), TextBox({ width: 50 }), Reveal({ speed: 4 }));

  test('goes by whole letters, each line in its final place, also while time stands still', () => {
    const world = stage();
    timePlugin(world);
    world.resource(Time).scale = 0;
    const speech = speak(world, `e\u0301${FAMILY} longest`);
    const frames = Array.from({ length: 11 }, (_, step) => (run(world, Math.min(step, 1), 0.25), drawn(world)));
    expect([0, 1, 2, 4, 10].map((step) => frames[step].map(({ text }) => text))).toEqual([
      [],
      ['e\u0301'],
      [`e\u0301${FAMILY}`],
      [`e\u0301${FAMILY}`, 'l'],
      [`e\u0301${FAMILY}`, 'longest'],
    ]);
    const places = frames.flat().map(({ x, y, anchorX }) => [round(x), y, anchorX].join());
    expect([...new Set(places)]).toEqual(['-9.3,-6.25,0', '-21.35,6.25,0']);
    expect(world.get(speech, Reveal).done).toBe(true);
  });

  test('can be skipped, starts again with a new text, and comes back through a restore and a save', () => {
    const world = stage();
    const speech = speak(world, 'first');
    run(world, 2, 0.25);
    const [moment, save, hash] = [world.snapshot(), saveWorld(world), world.hash()];
    world.set(speech, Reveal, { letters: 1e12 });
    expect(texts(world)).toEqual(['first']);
    world.set(speech, Caption, { text: 'second' });
    expect(texts(world)).toEqual([]);
    run(world, 1, 0.25);
    expect(texts(world)).toEqual(['s']);
    world.restore(moment);
    const other = stage();
    loadWorld(other, save);
    expect([texts(world), texts(other), other.hash()]).toEqual([['fi'], ['fi'], hash]);
  });
});

test('a plain caption keeps its picture and its hash', () => {
  const [plain, lettered] = [picturePlugin, textPlugin].map((plugin) => {
    const world = worldWith(plugin);
    world.spawn(Caption({ text: 'a\nb' }), Fillable);
    run(world, 2);
    return [drawn(world), world.hash()];
  });
  expect(lettered).toEqual(plain);
});

test('effectsPlugin wraps, and its blend mode and flash reach the letters but not their shadow', () => {
  const world = worldWith(effectsPlugin);
  world.spawn(
    Caption({ text: 'one two' }),
    TextBox({ width: 40 }),
    TextShadow,
    Blend({ mode: 'add' }),
    Flash({ amount: 1 }),
  );
  expect(drawn(world).map(({ text, blend, flash = 0 }) => `${text} ${blend} ${flash}`)).toEqual([
    'one add 0',
    'two add 0',
    'one add 1',
    'two add 1',
  ]);
});

test('warnings name the missing plugins', () => {
  const world = createWorld();
  const warnings = [];
  picturePlugin(world);
  warningPlugin(world, { onWarning: (message) => warnings.push(message) });
  world.drawList.addAssets({ images: { pixel: font } });
  world.spawn(Caption({ font: 'pixel' }), TextBox, Reveal);
  run(world, 1);
  expect(warnings).toEqual([
    'Reveal does nothing in this world. Call letteringPlugin(world).',
    'TextBox wraps nothing in this world. Call textPlugin(world).',
    'No bitmap font is drawn in this world. Call letteringPlugin(world).',
  ]);
});
