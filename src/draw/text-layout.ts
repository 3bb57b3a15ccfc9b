/** How far the baseline lies below the middle of its line, in font sizes. Fixed, so that layout needs no font file. */
export const BASELINE = 0.35;

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|emoji|math)$/;

/** The lines of a text, without the characters that XML forbids. A tab counts as a space. */
export function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/).map((line) => printable(line.replaceAll('\t', ' ')));
}

/** Drops control characters, lone surrogates and the two non-characters that XML forbids. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '');
}

/** A valid CSS font family list, whatever the names hold. */
export function fontFamilies(font: string): string {
  return `${font},sans-serif`
    .split(',')
    .map((name) =>
      printable(name)
        .replace(/["'\\]/g, '')
        .trim(),
    )
    .filter((name, index, names) => name !== '' && names.indexOf(name) === index)
    .map((name) => (GENERIC_FAMILY.test(name) ? name : `'${name}'`))
    .join(',');
}
