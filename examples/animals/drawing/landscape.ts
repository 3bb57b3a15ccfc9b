import type { TriangleMesh } from 'able-ecs';
import { groundAt, HEIGHT, MEADOW, SEA_LEVEL, SHORE, SLOPE_START, WIDTH } from '../habitat.ts';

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
  const edge = (x: number): number => MEADOW + 12 + 7 * Math.abs(Math.sin(x / 19.1)) - Math.max(0, x - 270) ** 2 / 190;
  return under(edge, SLOPE_START + 5, MEADOW - 4);
}

/** The hills behind the water, and the ground before it, back to front. */
export function createLandscape(): { points: Float32Array; color: number }[] {
  const bottom = HEIGHT + MARGIN;
  const far = WIDTH + MARGIN;
  const reef = (x: number): number =>
    Math.min(groundAt(x - 70) + 10, 868 + 26 * Math.sin(x / 95) + 9 * Math.sin(x / 37));
  const stratum = (depth: number) => (x: number) =>
    groundAt(x + depth * 0.7) + depth * (1 - (groundAt(x) - MEADOW) / 620) + 7 * Math.sin(x / 60 + depth);
  return [
    { points: hill(175, SHORE + 250, 520, 20), color: 0xa9d9d4 },
    { points: hill(122, SHORE + 90, 330, 9), color: 0x7cc98f },
    { points: under((x) => Math.max(SEA_LEVEL + 12, reef(x)), far, bottom), color: 0x1c6aa6 },
    { points: hill(62, SHORE + 55, 210, 0), color: 0xfbe7b4 },
    { points: under(groundAt, far, bottom), color: 0xf6dba0 },
    { points: under(stratum(70), far, bottom), color: 0xe9c488 },
    { points: under(stratum(190), far, bottom), color: 0xd8ab74 },
    { points: under(stratum(340), far, bottom), color: 0xc49363 },
    {
      points: hill(80, SHORE + 5, 190, 0).map((value, i) => (i % 2 ? Math.min(value, MEADOW) : value)),
      color: 0x9bdb7c,
    },
    { points: turf(), color: 0x9bdb7c },
  ];
}
