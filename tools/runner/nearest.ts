/** The fewest insertions, deletions and substitutions that turn one word into the other. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length];
}

/** The name that a mistyped word most likely meant, if any is close. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  return names
    .map((name) => ({ name, distance: editDistance(typed, name.toLowerCase()) }))
    .filter(
      ({ name, distance }) => distance <= Math.max(2, name.length / 3) || (typed.length > 2 && name.startsWith(typed)),
    )
    .sort((a, b) => a.distance - b.distance)[0]?.name;
}
