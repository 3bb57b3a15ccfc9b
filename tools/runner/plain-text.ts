// Control characters, line separators, and the marks that reorder text.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text that cannot steer a terminal or start a new line: such characters are spelt out. */
export function plainLine(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** Like `plainLine`, but keeps line breaks and tabs. In JSON, the result means the same. */
export function plainText(text: string): string {
  const keep = (character: string): boolean => character === '\n' || character === '\t';
  return text
    .replaceAll('\r\n', '\n')
    .replace(UNSAFE, (character) => (keep(character) ? character : escaped(character)));
}
