/** Reorders a range of keys, and the items with them, so that none before its middle is above any after. Gives the middle. */
export function splitAtMedian(keys: Float32Array, items: Int32Array, start: number, end: number): number {
  const middle = (start + end) >> 1;
  let first = start;
  let last = end - 1;
  // Scattered pivots, since the rows of a grid make regular ones go quadratic.
  let scatter = end;
  while (first < last) {
    scatter = (Math.imul(scatter, 1_664_525) + 1_013_904_223) | 0;
    const pivot = keys[first + ((scatter >>> 8) % (last - first + 1))];
    let low = first;
    let high = last;
    while (low <= high) {
      while (keys[low] < pivot) low++;
      while (keys[high] > pivot) high--;
      if (low > high) break;
      const key = keys[low];
      const item = items[low];
      keys[low] = keys[high];
      items[low++] = items[high];
      keys[high] = key;
      items[high--] = item;
    }
    if (high < middle) first = low;
    if (low > middle) last = high;
  }
  return middle;
}
