import { AbleError, show } from '../../src/checks/errors.ts';
import { Fields, isRecord } from '../files/fields.ts';
import { imageSize } from '../files/image-size.ts';
import { parseJson } from '../files/json.ts';
import { FORMAT_LIMITS } from '../files/limits.ts';
import { resolvePath } from '../files/paths.ts';
import { bytesOf, readContent, type ReadContent } from '../files/read.ts';
import { badFile, tooLarge } from '../files/refusals.ts';
import { decodeText } from '../files/text.ts';
import { parseXml } from '../files/xml.ts';
import { jsonFromXml } from './from-xml.ts';
import type { Loading } from './loading.ts';

/** Parses either of Tiled's syntaxes, told apart by content, into the shape of its JSON. */
export function parseDocument(text: string, path: string): unknown {
  if (/^\s*</.test(text)) return jsonFromXml(parseXml(text, path));
  if (/^\s*[{[]/.test(text)) return parseJson(text, path);
  throw badFile(path, `it is neither XML nor JSON, and starts with ${show(text.slice(0, 16))}`);
}

/** What a parsed file says it is. Old JSON files do not say, and are known by their fields. */
export function documentType(json: unknown): string | undefined {
  if (!isRecord(json)) return undefined;
  if (typeof json.type === 'string') return json.type;
  if ('jsonVersion' in json && ('defs' in json || 'levels' in json)) return 'LDtk project';
  if ('layerInstances' in json) return 'LDtk level';
  if ('layers' in json && 'orientation' in json) return 'map';
  if ('tilewidth' in json || 'source' in json) return 'tileset';
  return 'object' in json ? 'template' : undefined;
}

/** The root of a parsed file, which must be of the `expected` type. */
export function rootOf(json: unknown, path: string, expected: 'map' | 'tileset' | 'template'): Fields {
  const type = documentType(json);
  if (type === expected) return new Fields(json, path, `the ${expected}`);
  if (type === 'LDtk project' && expected === 'map') throw badFile(path, 'it is an LDtk project, which loadMaps reads');
  if (type === 'LDtk level') throw badFile(path, 'it is one level of an LDtk project. Give the .ldtk file');
  throw badFile(path, `it is not a Tiled ${expected}${type === undefined ? '' : ` (its type is ${show(type)})`}`);
}

/** Reads and parses the file that a caller names. */
export async function openDocument(url: string, read: ReadContent): Promise<{ path: string; json: unknown }> {
  const path = resolvePath('', url);
  const content = await readContent(read, path);
  const text = decodeText(content, path);
  if (!/^\s*[<{[]/.test(text) && imageSize(bytesOf(content))) {
    throw badFile(path, 'it is an image, not a map. Give the .tmx, .tmj or .ldtk file that uses it');
  }
  return { path, json: parseDocument(text, path) };
}

/** Reads and parses a file once, however often it is asked for. */
export function fetchDocument(loading: Loading, path: string, referrer: string): Promise<unknown> {
  let document = loading.documents.get(path);
  if (document === undefined) {
    document = readContent(loading.read, path, referrer).then((content) =>
      parseDocument(decodeText(content, path), path),
    );
    loading.documents.set(path, document);
  }
  return document;
}

/** Follows the path in a field. Gives the file's root, and the state for reading what is in it. */
export async function follow(
  loading: Loading,
  owner: Fields,
  key: string,
  expected: 'tileset' | 'template',
): Promise<[Fields, Loading]> {
  const path = resolvePath(owner.path, owner.text(key));
  const chain = [...loading.chain, path];
  if (loading.chain.includes(path)) {
    const message = `Cannot read ${chain[0]}: its files refer to each other in a circle (${chain.join(' → ')}).`;
    throw new AbleError('CIRCULAR_FILES', `${message} Remove one of these references.`);
  }
  if (chain.length > FORMAT_LIMITS.referenceDepth) {
    throw tooLarge(chain[0], 'files in a chain of references', FORMAT_LIMITS.referenceDepth);
  }
  return [rootOf(await fetchDocument(loading, path, owner.path), path, expected), { ...loading, chain }];
}
