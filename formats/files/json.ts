import { messageOf } from '../../src/checks/errors.ts';
import { FORMAT_LIMITS } from './limits.ts';
import { badFile, tooLarge } from './refusals.ts';

/** Parses JSON that is shallow enough to be walked by recursion. */
export function parseJson(text: string, path: string): unknown {
  const unclosed = scan(text, (_, depth) => {
    if (depth > FORMAT_LIMITS.nesting) throw tooLarge(path, 'levels of nesting', FORMAT_LIMITS.nesting);
  });
  try {
    return JSON.parse(text);
  } catch (cause) {
    const detail = messageOf(cause).replace(/[\s\p{Cc}]+/gu, ' ');
    throw badFile(path, `it is ${unclosed > 0 ? 'cut off, or ' : ''}not valid JSON (${detail})`, cause);
  }
}

/**
 * The members of a valid JSON object as `[key, text of the value]`, in file order and with repeated keys kept.
 * `JSON.parse` moves keys such as "10" to the front.
 */
export function membersInOrder(text: string): [key: string, value: string][] {
  const members: [string, string][] = [];
  let start = text.indexOf('{') + 1;
  let colon = -1;
  scan(text, (at, depth) => {
    if (depth !== 1) return;
    if (text[at] === ':') {
      colon = at;
    } else if (colon > start) {
      members.push([JSON.parse(text.slice(start, colon)) as string, text.slice(colon + 1, at)]);
      start = at + 1;
    }
  });
  return members;
}

/** Visits the punctuation outside strings. A bracket has the depth of what it encloses. Returns the final depth. */
function scan(text: string, visit: (at: number, depth: number) => void): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    } else if (character === '{' || character === '[') visit(at, ++depth);
    else if (character === '}' || character === ']') visit(at, depth--);
    else if (character === ':' || character === ',') visit(at, depth);
  }
  return depth;
}
