import type { Stamp, StampRun } from '../tiled/types.ts';

const RUN = 64;

/** Splits pictures into runs with the box around each, so that drawing keeps their order and yet skips most. */
export function runsOf(stamps: readonly Stamp[]): StampRun[] {
  const runs: StampRun[] = [];
  for (let first = 0; first < stamps.length; first += RUN) {
    const some = stamps.slice(first, first + RUN);
    runs.push({
      stamps: some,
      left: Math.min(...some.map(({ x }) => x)),
      top: Math.min(...some.map(({ y }) => y)),
      right: Math.max(...some.map(({ x, width }) => x + width)),
      bottom: Math.max(...some.map(({ y, height }) => y + height)),
    });
  }
  return runs;
}
