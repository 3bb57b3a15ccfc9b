/** An estimate with its 95% confidence interval. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** Student's t at 97.5%, for 1 to 10 degrees of freedom. */
const T_TABLE = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

// Past the table, the first terms of the series in 1 / freedom.
const studentT = (freedom: number): number => T_TABLE[freedom - 1] ?? 1.96 + 2.372 / freedom + 2.823 / freedom ** 2;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

/** The value below which that share of the values lie, interpolated. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  const place = share * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

/** The value that has half of the weight on either side. */
export function weightedMedian(points: readonly { value: number; weight: number }[]): number {
  const sorted = points.toSorted((a, b) => a.value - b.value);
  let left = sum(sorted.map(({ weight }) => weight)) / 2;
  return sorted.find(({ weight }) => (left -= weight) <= 0)?.value ?? NaN;
}

/**
 * The mean without the highest and lowest fifth, with the interval of Tukey and McLaughlin. For two to four values
 * that is the plain mean and t interval. One value has no bounds.
 */
export function trimmedMean(values: readonly number[]): Estimate {
  const sorted = values.toSorted((a, b) => a - b);
  const cut = Math.floor(sorted.length / 5);
  const kept = sorted.slice(cut, sorted.length - cut);
  const value = mean(kept);
  if (kept.length < 2) return { value, low: -Infinity, high: Infinity };
  const clamped = sorted.map((each) => Math.min(Math.max(each, kept[0]), kept[kept.length - 1]));
  const center = mean(clamped);
  const squares = sum(clamped.map((each) => (each - center) ** 2));
  const margin = studentT(kept.length - 1) * Math.sqrt(squares / (kept.length * (kept.length - 1)));
  return { value, low: value - margin, high: value + margin };
}

/** `trimmedMean` of positive values, on a logarithmic scale. */
export function typicalRatio(values: readonly number[]): Estimate {
  const { value, low, high } = trimmedMean(values.map(Math.log));
  return { value: Math.exp(value), low: Math.exp(low), high: Math.exp(high) };
}

/** The power `k` of the best fit to `y = c · xᵏ`. */
export function powerOf(points: readonly { x: number; y: number }[]): number {
  const xs = points.map(({ x }) => Math.log(x));
  const ys = points.map(({ y }) => Math.log(y));
  const [centerX, centerY] = [mean(xs), mean(ys)];
  return sum(xs.map((x, i) => (x - centerX) * (ys[i] - centerY))) / sum(xs.map((x) => (x - centerX) ** 2));
}
