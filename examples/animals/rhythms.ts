import { sin } from 'able-ecs';

interface Tempered {
  readonly flock: number;
  readonly lane: number;
  readonly scatter: number;
}

/** Every frequency is a whole number of hundredths, so nothing jumps when the time wraps round at this. */
export const TIME_PERIOD = 200 * Math.PI;

/** Swings slowly between -1, for the sky, and 1, for the deep. It matters only to one that can reach both. */
export function mood({ flock, lane }: Tempered, time: number): number {
  'use simd';
  return sin(time * 0.35 + flock + lane * 0.25);
}

/** From -1 to 1: a path that winds through the picture, along which a flock spreads and narrows like a ribbon. */
export function ribbon({ flock, lane, scatter }: Tempered, x: number, time: number): number {
  'use simd';
  const middle = sin(x * 0.007 + time * 0.23 + flock);
  const twist = sin(x * 0.005 - time * 0.31 + flock * 2);
  return middle * 0.38 + twist * lane * 0.38 + scatter * 0.24;
}
