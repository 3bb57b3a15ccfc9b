import type { Measurement } from './measure.ts';
import type { Case } from './suite.ts';

export interface Verdict {
  readonly of: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}

export function short(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function judge({ targets = [] }: Case, { figures, garbage, unit }: Measurement): Verdict[] {
  return targets.map((target) => {
    const { of } = target;
    if ('bytesUnder' in target) {
      const bytes = garbage[of];
      const measured = `${bytes.toFixed(1)} bytes`;
      return { of, target: `under ${target.bytesUnder} bytes of garbage`, measured, met: bytes < target.bytesUnder };
    }
    if ('atMost' in target) {
      const { atMost, above } = target;
      const figure = figures[of] - (above === undefined ? 0 : figures[above]);
      const bound = `at most ${short(atMost)} ${unit}${above === undefined ? '' : ` more than ${above}`}`;
      return { of, target: bound, measured: `${short(figure)} ${unit}`, met: figure <= atMost };
    }
    const best = target.against.reduce((a, b) => (figures[b] < figures[a] ? b : a));
    const speedup = figures[best] / figures[of];
    const peer = target.against.length > 1 ? `the fastest peer (${best})` : best;
    const met = speedup >= target.speedup;
    return target.speedup <= 0.5
      ? {
          of,
          target: `at most ${short(1 / target.speedup)}× the cost of ${peer}`,
          measured: `${short(1 / speedup)}×`,
          met,
        }
      : { of, target: `at least ${short(target.speedup)}× ${peer}`, measured: `${short(speedup)}×`, met };
  });
}
