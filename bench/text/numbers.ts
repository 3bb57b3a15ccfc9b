export const NUMBERS = 1000;

export const digitFont = {
  url: 'digits.png',
  width: 60,
  height: 8,
  fontSize: 8,
  lineHeight: 8,
  frames: Array.from({ length: 10 }, (_, i) => ({ code: 48 + i, x: 6 * i, y: 0, width: 5, height: 8, advance: 6 })),
};

/** A grid that fills 800 × 600. */
export const placeOf = (i: number) => ({ x: (i % 20) * 40, y: Math.floor(i / 20) * 12 });

/** Four digits, which differ in every frame. */
export const valueOf = (i: number, frame: number): number => 1000 + ((i * 7 + frame * 13) % 9000);
