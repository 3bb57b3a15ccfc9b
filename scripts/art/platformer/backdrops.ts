import { Canvas, noise } from './canvas.ts';

/** The size of the screen. Each backdrop repeats sideways. */
export const WIDTH = 400;
export const HEIGHT = 224;
/** So that a wide window does not show a second sun. */
export const SKY_WIDTH = 3 * WIDTH;

/** The colours of one time of day. */
export interface Light {
  /** From the top down. */
  readonly sky: readonly number[];
  readonly orb: number;
  readonly cloud: number;
  readonly peaks: number;
  readonly woods: readonly [far: number, near: number];
  readonly hasStars?: boolean;
}

const wave = (x: number, turns: number, shift = 0): number => Math.sin((x / WIDTH) * turns * 2 * Math.PI + shift);

export function sky({ sky: bands, orb, hasStars }: Light): Canvas {
  return new Canvas(SKY_WIDTH, HEIGHT)
    .paint((x, y) => {
      if (hasStars && noise(x, y) === 0 && noise(y, x) < 25) return 0xdfe6ff;
      const dithered = y + ((x + y) % 2) * 4;
      return bands[Math.min(bands.length - 1, Math.floor(dithered / 30))];
    })
    .oval(310, 52, 15, 15, orb);
}

export function peaks({ peaks: rock, cloud }: Light): Canvas {
  const picture = new Canvas(WIDTH, HEIGHT);
  for (const [x, y] of [
    [50, 52],
    [190, 32],
    [270, 78],
  ]) {
    picture
      .oval(x, y, 28, 5, cloud)
      .oval(x - 8, y - 5, 11, 7, cloud)
      .oval(x + 8, y - 3, 10, 6, cloud);
  }
  return picture.paint((x, y) => {
    const ridge = 122 + 16 * Math.asin(wave(x, 3)) + 8 * Math.asin(wave(x, 7, 1)) + 8 * wave(x, 1);
    return y < ridge ? undefined : y < 104 + 2 * wave(x, 50) ? cloud : rock;
  });
}

export function woods({ woods: [far, near] }: Light): Canvas {
  const picture = new Canvas(WIDTH, HEIGHT + 64);
  for (const [color, level] of [
    [far, 160],
    [near, 186],
  ]) {
    const ground = (x: number): number => level + 8 * wave(x, 2, level) + 3 * wave(x, 5);
    picture.paint((x, y) => (y > ground(x) ? color : undefined));
    for (let trunk = 12; trunk < WIDTH - 12; trunk += 9 + (noise(trunk, level) % 30)) {
      const top = Math.round(ground(trunk)) - 18 - (noise(level, trunk) % 14);
      picture.paint((x, y) =>
        y >= top && Math.abs(x - trunk) <= (y - top) / 5 + ((y - top) % 6) / 2.5 ? color : undefined,
      );
    }
  }
  return picture;
}
