import type { Figure } from './figure.ts';

/** Gauss's arithmetic-geometric mean: exact to rounding within a dozen rounds, however thin the ellipse. */
function measureEllipse({ radiusX, radiusY }: Figure, out: Float64Array): void {
  let arithmetic = Math.max(radiusX, radiusY);
  let geometric = Math.min(radiusX, radiusY);
  let sum = (radiusX * radiusX + radiusY * radiusY) / 2;
  for (let weight = 1; arithmetic - geometric > arithmetic * 1e-15; weight *= 2) {
    const halfGap = (arithmetic - geometric) / 2;
    sum -= weight * halfGap * halfGap;
    geometric = Math.sqrt(arithmetic * geometric);
    arithmetic -= halfGap;
  }
  out[0] = (2 * Math.PI * sum) / arithmetic;
}

/** Writes the length of a figure's outline to `out[0]`. */
export function measureOutline(figure: Figure, out: Float64Array): void {
  if (figure.radiusX > 0) return measureEllipse(figure, out);
  const { corners, length } = figure;
  out[0] = 0;
  for (let i = 0, previous = length - 2; i < length; previous = i, i += 2) {
    const dx = corners[i] - corners[previous];
    const dy = corners[i + 1] - corners[previous + 1];
    out[0] += Math.sqrt(dx * dx + dy * dy);
  }
}
