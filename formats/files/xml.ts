import { parseXml as parse, XmlElement } from '@rgrove/parse-xml';
import { messageOf } from '../../src/checks/errors.ts';
import { FORMAT_LIMITS } from './limits.ts';
import { badFile, tooLarge } from './refusals.ts';

/** The root of well-formed XML that is shallow enough to be walked by recursion. Declared entities are refused. */
export function parseXml(text: string, path: string): XmlElement {
  let root: XmlElement | null;
  try {
    root = parse(text.trimStart()).root;
  } catch (cause) {
    // The parser recurses, so extreme nesting overflows the stack: a RangeError, or Firefox's InternalError.
    if (/call stack|recursion/i.test(messageOf(cause)) && !(cause instanceof Error && cause.name === 'XmlError')) {
      throw tooDeep(path);
    }
    const detail = messageOf(cause).split('\n')[0].slice(0, 200);
    throw badFile(path, `it is cut off, or not well-formed XML (${detail})`, cause);
  }
  if (root === null) throw badFile(path, 'it has no XML element');
  checkDepth(root, 1, path);
  return root;
}

/** The child elements, or those of one name. */
export function childrenOf(element: XmlElement, name?: string): XmlElement[] {
  return element.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && (name === undefined || child.name === name),
  );
}

function checkDepth(element: XmlElement, depth: number, path: string): void {
  if (depth > FORMAT_LIMITS.nesting) throw tooDeep(path);
  for (const child of element.children) if (child instanceof XmlElement) checkDepth(child, depth + 1, path);
}

function tooDeep(path: string): Error {
  return tooLarge(path, 'levels of nesting', FORMAT_LIMITS.nesting);
}
