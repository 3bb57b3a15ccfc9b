/** Shell's sort of the first `count` numbers. The built-in sort would need a new view of them. */
export function sortStart(keys: Float64Array, count: number): void {
  for (let gap = count; gap > 1;) {
    gap = gap < 5 ? 1 : ((gap * 5 - 1) / 11) | 0;
    for (let i = gap; i < count; i++) {
      const key = keys[i];
      let place = i;
      for (; place >= gap && keys[place - gap] > key; place -= gap) keys[place] = keys[place - gap];
      keys[place] = key;
    }
  }
}
