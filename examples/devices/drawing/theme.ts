const font = 'Figtree Variable, system-ui';

export const NIGHT = 0x0e1424;
export const CARD = 0x1c2642;
export const LINE = 0x3a4870;
export const MUTED = 0x9daacb;
export const GOLD = 0xffc247;
export const GREEN = 0x5fe0b7;
export const RED = 0xff7a8a;

export const NAME = { font, size: 21, bold: true };
export const CAPTION = { font, size: 14, color: MUTED };
export const HEADING = { font, size: 19, bold: true, anchorX: 0 };
export const REMARK = { font, size: 16, color: MUTED };
export const CHIP_TEXT = { font, size: 17, bold: true };
