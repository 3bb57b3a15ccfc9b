// Both engines fold in doubles into eight lanes, an entity into lane `id % 8`, in ascending id. That fixes the order of
// every addition, so they agree to the bit.

export type Fold = 'sum' | 'minimum' | 'maximum';

export const LANES = 8;

/** Leaves the result in lane 0. */
export function mergeLanes(fold: Fold, lanes: Float64Array): void {
  for (let lane = 1; lane < LANES; lane++) {
    if (fold === 'sum') lanes[0] += lanes[lane];
    else lanes[0] = fold === 'minimum' ? Math.min(lanes[0], lanes[lane]) : Math.max(lanes[0], lanes[lane]);
  }
}
