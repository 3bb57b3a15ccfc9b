/** Shell's sort of the first `count` numbers, but for `sorted` that are in place. The built-in sort would need a view. */
export function sortStart(keys: Float64Array, count: number, sorted = 0): void {
  for (let gap = count - sorted; gap > 1;) {
    gap = gap < 5 ? 1 : ((gap * 5 - 1) / 11) | 0;
    for (let i = sorted + gap; i < count; i++) {
      const key = keys[i];
      let place = i;
      for (; place >= gap && keys[place - gap] > key; place -= gap) keys[place] = keys[place - gap];
      keys[place] = key;
    }
  }
}
