import type { KernelFloat } from 'able-ecs';

interface Tempered {
  readonly flock: KernelFloat;
  readonly lane: KernelFloat;
  readonly scatter: KernelFloat;
}

/** Every frequency is a whole number of hundredths, so nothing jumps when the time wraps round at this. */
export const TIME_PERIOD = 200 * Math.PI;

/** Swings slowly between -1, for the sky, and 1, for the deep. It matters only to one that can reach both. */
export function mood({ flock, lane }: Tempered, time: KernelFloat): KernelFloat {
  return time.mul(0.35).add(flock).add(lane.mul(0.25)).sin();
}

/** From -1 to 1: a path that winds through the picture, along which a flock spreads and narrows like a ribbon. */
export function ribbon({ flock, lane, scatter }: Tempered, x: KernelFloat, time: KernelFloat): KernelFloat {
  const middle = x.mul(0.007).add(time.mul(0.23)).add(flock).sin();
  const twist = x.mul(0.005).sub(time.mul(0.31)).add(flock.mul(2)).sin();
  return middle.mul(0.38).add(twist.mul(lane).mul(0.38)).add(scatter.mul(0.24));
}
