import type { TriangleMesh } from 'able-ecs';
import { groundAt, HEIGHT, MEADOW, SEA_BED, SEA_LEVEL, SHORE, SLOPE_START, WIDTH } from '../habitat.ts';

/** The scenery reaches this far beyond the habitat, to fill a window of any shape. */
export const MARGIN = 3000;

/** Bands of colour from side to side, each stop a y and a colour. */
export function gradient(stops: readonly (readonly [number, number])[]): TriangleMesh {
  const corners = [0, 1, 2, 1, 3, 2];
  return {
    positions: Float32Array.from(stops.flatMap(([y]) => [-MARGIN, y, WIDTH + MARGIN, y])),
    colors: Uint32Array.from(stops.flatMap(([, color]) => [color, color])),
    indices: Uint32Array.from(stops.slice(1).flatMap((_, band) => corners.map((corner) => band * 2 + corner))),
  };
}

/** The outline of the land under a curve, from far on the left to `right`, and down to `bottom`. */
function under(curve: (x: number) => number, right: number, bottom: number): Float32Array {
  const points = [-MARGIN, bottom];
  for (let x = -MARGIN; x < right; x += x >= -400 && x < WIDTH + 400 ? 10 : 200) points.push(x, curve(x));
  return Float32Array.from([...points, right, bottom]);
}

/** A rise of this height that eases down to the sea over `run` pixels, and ends at `foot`. */
function hill(height: number, foot: number, run: number, ripple: number): Float32Array {
  const curve = (x: number): number => {
    const t = Math.min(1, (foot - x) / run);
    return SEA_LEVEL - t * t * (3 - 2 * t) * (height + ripple * Math.sin(x / 70 + height));
  };
  return under(curve, foot, SEA_LEVEL + 8);
}

/** The turf's front edge, which hangs over the sand in scallops. */
function turf(): Float32Array {
  const edge = (x: number): number => MEADOW + 12 + 7 * Math.abs(Math.sin(x / 19.1)) - Math.max(0, x - 270) ** 2 / 230;
  return under(edge, SLOPE_START, MEADOW - 1);
}

/** A patch of one colour. */
export interface Patch {
  readonly points: Float32Array;
  readonly color: number;
}

/** What lies behind the water, back to front. */
export function createHills(): Patch[] {
  return [
    { points: hill(175, SHORE + 280, 540, 20), color: 0xa9d9d4 },
    { points: hill(122, SHORE + 110, 350, 9), color: 0x7cc98f },
    { points: hill(66, SHORE + 130, 240, 0), color: 0xfbe7b4 },
  ];
}

/** What lies before the water, back to front. */
export function createGround(): Patch[] {
  const bottom = HEIGHT + MARGIN;
  const far = WIDTH + MARGIN;
  const reef = (x: number): number => 862 + 26 * Math.sin(x / 95) + 9 * Math.sin(x / 37);
  const stratum = (depth: number) => (x: number) =>
    groundAt(x + depth * 0.4) + depth * (1 - (groundAt(x) - MEADOW) / 620) + 7 * Math.sin(x / 60 + depth);
  const meadow = hill(80, SHORE + 10, 190, 0).map((value, i) =>
    i % 2 === 1 ? Math.min(value, MEADOW) : Math.min(value, SLOPE_START),
  );
  return [
    { points: under(reef, far, SEA_BED + 2), color: 0x175c9b },
    { points: under(groundAt, far, bottom), color: 0xf6dba0 },
    { points: under(stratum(70), far, bottom), color: 0xe9c488 },
    { points: under(stratum(190), far, bottom), color: 0xd8ab74 },
    { points: under(stratum(340), far, bottom), color: 0xc49363 },
    { points: meadow, color: 0x9bdb7c },
    { points: turf(), color: 0x9bdb7c },
  ];
}
