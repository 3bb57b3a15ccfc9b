import { figure } from '../../runner/table.ts';
import type { Change } from '../report.ts';

/** Stands for a figure that does not exist. */
export const NONE = '–';

/** A number to three significant digits. */
export const short = (value: number): string => figure(Number(value.toPrecision(3)));

function unitOf(nanoseconds: number): [name: string, size: number] {
  if (nanoseconds < 999.5) return ['ns', 1];
  if (nanoseconds < 999.5e3) return ['µs', 1e3];
  return nanoseconds < 999.5e6 ? ['ms', 1e6] : ['s', 1e9];
}

export function duration(nanoseconds: number | undefined): string {
  if (nanoseconds === undefined) return NONE;
  const [name, size] = unitOf(nanoseconds);
  return `${short(nanoseconds / size)} ${name}`;
}

export function durationRange(range: readonly [number, number] | null | undefined): string {
  if (!range) return NONE;
  const [name, size] = unitOf(range[1]);
  return `${short(range[0] / size)}–${short(range[1] / size)} ${name}`;
}

export function signedPercent(percent: number): string {
  const whole = Math.round(percent);
  return `${whole < 0 ? '−' : '+'}${figure(Math.abs(whole))}%`;
}

/** Such as `+31% (+27% to +36%)`. */
export function changeText({ percent, intervalPercent }: Change): string {
  if (percent === null) return NONE;
  return signedPercent(percent) + (intervalPercent ? ` (${intervalPercent.map(signedPercent).join(' to ')})` : '');
}

/** A word for the power of the size that a time follows. */
export function growthText(exponent: number): string {
  if (exponent < 0.25) return 'flat';
  if (exponent < 0.75) return 'less than linear';
  if (exponent < 1.25) return 'linear';
  return exponent < 1.75 ? 'more than linear' : 'quadratic or worse';
}
