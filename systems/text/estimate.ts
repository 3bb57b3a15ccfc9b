/** Of the characters from the space to the tilde, in twentieths of the font size, base 36: as in a wide sans-serif. */
const ASCII = '689hdjg688ah6767dddddddddd77hhhbkeeefdcgf66dbhfgcgedcfekece878haacdbdc7dd66c6jdcdd8a8dcgccad7dh';
const MONOSPACE = 0.61;
const BOLDER = 1.13;
const EMOJI = 1.25;
const JOINER = 0x200d;

const within = (code: number, first: number, last: number): boolean => code >= first && code <= last;

/** Whether it takes no room: a control, an accent, a mark of direction or a selector of a variant. */
export function isUnseen(code: number): boolean {
  if (code < 0x300) return (code < 0x20 && code !== 9) || within(code, 0x7f, 0x9f) || code === 0xad;
  return (
    code <= 0x36f ||
    within(code, 0x200b, 0x200f) ||
    within(code, 0x202a, 0x202e) ||
    within(code, 0x2060, 0x2069) ||
    within(code, 0xfe00, 0xfe0f) ||
    code === 0xfeff ||
    within(code, 0x1f3fb, 0x1f3ff) ||
    code >= 0xe0000
  );
}

function widthOf(code: number, isMonospace: boolean): number {
  if (within(code, 0x1f1e6, 0x1f1ff)) return EMOJI / 2;
  if (within(code, 0x1f000, 0x1faff) || within(code, 0x2600, 0x27bf)) return EMOJI;
  if (code >= 0x2e80 || within(code, 0x1100, 0x115f)) return 1;
  if (isMonospace) return MONOSPACE;
  return within(code, 0x20, 0x7e) ? parseInt(ASCII[code - 0x20], 36) / 20 : 0.65;
}

/** The width of a line in font sizes, guessed without the font, and so the same on every machine. It errs on the wide side. */
export function estimateWidth(line: string, font: string, isBold: boolean): number {
  const isMonospace = /mono|courier|consol/i.test(font);
  let width = 0;
  let last = 0;
  for (const character of line) {
    const code = character.codePointAt(0)!;
    if (!isUnseen(code) && !(last === JOINER && code >= 0x2600)) width += widthOf(code, isMonospace);
    last = code;
  }
  return isBold && !isMonospace ? width * BOLDER : width;
}
