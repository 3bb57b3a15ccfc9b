/** Seeded choices for property tests, which owe nothing to the engine's generator. */
export function dice(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const between = (least: number, most: number) => least + next() * (most - least);
  const pick = (items) => items[Math.floor(next() * items.length)];
  /** Calls `make` for the items in a random order, and gives the results in theirs. */
  const inAnyOrder = (items, make) => {
    const made = [];
    const order = items.map((_, i) => [next(), i]).sort(([a], [b]) => a - b);
    for (const [, i] of order) made[i] = make(items[i], i);
    return made;
  };
  return { between, pick, inAnyOrder, stepLength: () => 1 / pick([20, 30, 60, 60, 120, 144]) };
}

/** More of them in the soak. */
export const seeds = (count: number) => Array.from({ length: process.env.SOAK ? count * 20 : count }, (_, i) => i);
