import { kindOf, type Spawned, traitsOf } from './spawned.ts';

/** Beyond this many comparisons, what is left is paired in order. */
const MAX_COMPARISONS = 40_000;

type Traits = ReadonlyMap<string, string>;

/**
 * For each entity that the new code spawns, the one of the old code that it stands for, if any. Ids do not tell, as one
 * more entity moves all the later ones. `present` gives an old one's traits in the running game, which a load may have mended.
 */
export function pairOff(
  olds: readonly Spawned[],
  news: readonly Spawned[],
  isSteady: (spawned: Spawned, path: string) => boolean,
  present: (old: Spawned) => Traits,
): Map<Spawned, Spawned> {
  const traits = new Map<Spawned, Traits>(
    [...olds, ...news].map((one) => [one, new Map([...traitsOf(one)].filter(([path]) => isSteady(one, path)))]),
  );
  const pairs = new Map<Spawned, Spawned>();
  const free = new Set(olds);
  const unpaired = (): Spawned[] => news.filter((one) => !pairs.has(one));

  function pairBy(keyOf: (one: Spawned) => string): void {
    const waiting = new Map<string, Spawned[]>();
    for (const old of [...free].reverse()) {
      const key = keyOf(old);
      if (!waiting.get(key)?.push(old)) waiting.set(key, [old]);
    }
    for (const one of unpaired()) {
      const old = waiting.get(keyOf(one))?.pop();
      if (old && free.delete(old)) pairs.set(one, old);
    }
  }

  function likeness(old: Spawned, now: Traits, one: Spawned): number {
    const [then, next] = [traits.get(old)!, traits.get(one)!];
    const shared = one.components.filter(({ type }) => then.has(type.name)).length;
    const isPlain = old.prefabs.length + one.prefabs.length === 0;
    const isAlike = isPlain && 2 * shared >= Math.max(old.components.length, one.components.length);
    if (!isAlike && kindOf(old) !== kindOf(one)) return 0;
    let score = 1;
    for (const [path, value] of next) {
      // A place or a name tells things apart better than a rank does.
      const weight = /\.(?:x|y|name)$/.test(path) ? 3 : 1;
      score += weight * (Number(then.get(path) === value) + 1.5 * Number((now.get(path) ?? then.get(path)) === value));
    }
    return score / (1 + Math.max(then.size, next.size));
  }

  pairBy((one) => `${kindOf(one)} ${[...traits.get(one)!].join()}`);
  const left = unpaired();
  if (free.size * left.length <= MAX_COMPARISONS) {
    const offers = [...free].flatMap((old) => {
      const now = present(old);
      return left.map((one) => ({ old, one, score: likeness(old, now, one) }));
    });
    for (const { old, one, score } of offers.sort((a, b) => b.score - a.score)) {
      if (score > 0 && !pairs.has(one) && free.delete(old)) pairs.set(one, old);
    }
  }
  pairBy(kindOf);
  return pairs;
}
