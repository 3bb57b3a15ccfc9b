import type { Live } from './types.ts';

/** With separators, and at most two decimals. */
export function formatNumber(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 1000 ? 2 : 0 });
}

/** The text of this moment. */
export function current(text: Live<string>): string {
  return typeof text === 'function' ? text() : text;
}
