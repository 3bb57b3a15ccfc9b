import { show } from '../../src/checks/errors.ts';
import { Fields } from '../files/fields.ts';
import { imageSize } from '../files/image-size.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { resolvePath } from '../files/paths.ts';
import { bytesOf, type FileContent } from '../files/read.ts';
import { badFile, tooLarge } from '../files/refusals.ts';
import { decodeText } from '../files/text.ts';
import { childrenOf, parseXml } from '../files/xml.ts';
import type { BitmapFont, Glyph } from './types.ts';

const LAST_CODE = 0x10ffff;
const LARGEST = 65_535;
const LIMITS = new Map<string, [limit: number, what: string]>([
  ['page', [FORMAT_LIMITS.packs, 'pages in a font']],
  ['char', [FORMAT_LIMITS.glyphs, 'characters in a font']],
  ['kerning', [FORMAT_LIMITS.kerningPairs, 'kerning pairs in a font']],
]);
/** How files begin that are taken for a BMFont, and what to do about each. */
const MISTAKES: [start: RegExp, reason: string][] = [
  [/^BMF[^ -~]/, 'it is a binary BMFont. In the export options choose "Text" or "XML" as the font descriptor'],
  [/^(?:wOF[F2]|OTTO|ttcf|\0.\0\0\0)/s, "it is an outline font. List it among the assets' fonts"],
  [/^\s*[{[]/, 'it is JSON. Export the font as BMFont text or XML'],
];
/** A quoted value ends at the quote before a space, as tools write `letter="""` unescaped. */
const PAIR = /(?:^|\s)(\w+)=(?:"(.*?)"(?=\s|$)|(\S*))/g;
const LONGEST_LINE = 4096;

/** What a BMFont file says, before its images are opened. */
export interface FontFile extends Required<Pick<BitmapFont, 'fontSize' | 'lineHeight' | 'kerning'>> {
  /** The size that it states for its pages, or zeros. */
  pageSize: [width: number, height: number];
  /** The path of each page's image, by its id. */
  pages: Map<number, string>;
  glyphs: (Glyph & { page: number })[];
}

type Tag = [name: string, attributes: object];

function* textTags(text: string): Generator<Tag> {
  for (const [line, name] of text.matchAll(/^[ \t]*(\w+)[^\n]*/gm)) {
    const pairs = [...line.slice(0, LONGEST_LINE).matchAll(PAIR)];
    yield [name, Object.fromEntries(pairs.map(([, key, quoted, bare]) => [key, quoted ?? bare]))];
  }
}

function* xmlTags(text: string, path: string): Generator<Tag> {
  // Some tools name each character in an attribute without escaping it.
  const root = parseXml(text.replace(/ letter="[^]"/g, ''), path);
  if (root.name !== 'font') throw badFile(path, `it is no BMFont: its root is ${show(root.name)} and not "font"`);
  for (const group of childrenOf(root)) {
    for (const { name, attributes } of [group, ...childrenOf(group)]) yield [name, attributes];
  }
}

/** The file's entries by their tags. */
function entriesOf(content: FileContent, path: string): Map<string, Fields[]> {
  if (typeof content !== 'string' && imageSize(bytesOf(content))) {
    throw badFile(path, 'it is an image. Give the .fnt file that was exported with it');
  }
  const text = decodeText(content, path);
  const head = typeof content === 'string' ? text : String.fromCharCode(...bytesOf(content).subarray(0, 16));
  for (const [start, reason] of MISTAKES) if (start.test(head)) throw badFile(path, reason);
  const entries = new Map(['info', 'common', 'chars', ...LIMITS.keys()].map((name) => [name, [] as Fields[]]));
  for (const [name, attributes] of /^\s*</.test(text) ? xmlTags(text, path) : textTags(text)) {
    const known = entries.get(name);
    if (!known) continue;
    const [limit, what] = LIMITS.get(name) ?? [FORMAT_LIMITS.packs, `"${name}" entries`];
    if (known.length === limit) throw tooLarge(path, what, limit);
    known.push(new Fields(attributes, path, LIMITS.has(name) ? `${name} ${known.length + 1}` : `"${name}"`));
  }
  return entries;
}

function length(fields: Fields, key: string, fallback?: number, min = -LARGEST): number {
  const value = fields.number(key, fallback, min);
  if (value > LARGEST) throw fields.wrong(key, `at most ${LARGEST}`);
  return value;
}

/** Reads a BMFont descriptor, text or XML. */
export function parseFontFile(content: FileContent, path: string): FontFile {
  const entries = entriesOf(content, path);
  const all = (name: string): Fields[] => entries.get(name)!;
  const [[info], [common], [chars]] = ['info', 'common', 'chars'].map(all);
  if (!common) throw badFile(path, 'it is no BMFont: it has no "common" entry');
  if (common.flag('packed', false)) {
    throw badFile(path, 'its characters are packed into colour channels. Turn off "Pack chars in multiple channels"');
  }
  if (all('char').length === 0) throw badFile(path, 'it has no characters');
  // Some tools count one too many.
  if (chars && chars.integer('count', 0) > all('char').length + 1) {
    throw badFile(path, `it is cut off: it has ${all('char').length} of its ${chars.integer('count')} characters`);
  }
  const pages = new Map(all('page').map((page) => [page.integer('id', 0), resolvePath(path, page.text('file'))]));
  const lineHeight = length(common, 'lineHeight', undefined, 1);
  return {
    // A negative size is the height of the characters, and not of their cell.
    fontSize: Math.abs(info ? length(info, 'size', 0) : 0) || lineHeight,
    lineHeight,
    pageSize: [common.integer('scaleW', 0), common.integer('scaleH', 0)],
    pages,
    glyphs: all('char').map((char) => {
      const page = char.integer('page', 0);
      if (!pages.has(page)) throw char.error(`is on page ${page}, which the font does not have`);
      return {
        code: char.integer('id', undefined, -1, LAST_CODE),
        page,
        x: length(char, 'x', undefined, 0),
        y: length(char, 'y', undefined, 0),
        width: length(char, 'width', undefined, 0),
        height: length(char, 'height', undefined, 0),
        offsetX: length(char, 'xoffset', 0),
        offsetY: length(char, 'yoffset', 0),
        advance: length(char, 'xadvance'),
      };
    }),
    kerning: all('kerning').map((pair) => [
      pair.integer('first', undefined, -1, LAST_CODE),
      pair.integer('second', undefined, -1, LAST_CODE),
      length(pair, 'amount'),
    ]),
  };
}
