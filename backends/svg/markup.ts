import type { Matrix } from '../../src/draw/placement.ts';
import { printable } from '../../src/draw/text-layout.ts';

/** Safe between tags and within double quotes. */
export function escapeXml(text: string): string {
  return printable(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

/** As many digits as a 32-bit float has. */
export function number(value: number): string {
  return Number.isInteger(value) ? String(value) : String(Number((value || 0).toPrecision(7)));
}

export function hex(color: number): string {
  return `#${(color & 0xffffff).toString(16).padStart(6, '0')}`;
}

export function opacity(name: string, value: number): string {
  return value >= 1 ? '' : ` ${name}="${number(Math.max(0, value))}"`;
}

export function transform({ a, b, c, d, e, f }: Matrix): string {
  if (a === 1 && b === 0 && c === 0 && d === 1) return ` transform="translate(${number(e)} ${number(f)})"`;
  return ` transform="matrix(${[a, b, c, d, e, f].map(number).join(' ')})"`;
}
