const STOPS = [0x1b1464, 0x2563c9, 0x22c1c3, 0xb8f2a1, 0xffd23f, 0xf2663a, 0xc2185b];

/** 256 colours from cold to hot, at a brightness from 0 to 1. */
export function createPalette(brightness = 1): Uint32Array {
  return Uint32Array.from({ length: 256 }, (_, index) => {
    const place = (index / 256) * (STOPS.length - 1);
    const stop = Math.floor(place);
    let color = 0;
    for (const shift of [0, 8, 16]) {
      const from = (STOPS[stop] >> shift) & 255;
      const to = (STOPS[stop + 1] >> shift) & 255;
      color |= Math.round((from + (to - from) * (place - stop)) * brightness) << shift;
    }
    return color;
  });
}
