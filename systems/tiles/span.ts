/** The least and greatest x (axis 0) or y (axis 1) of flat points. */
export function spanOf(points: readonly number[], axis: number): [number, number] {
  const span: [number, number] = [Infinity, -Infinity];
  for (let i = axis; i < points.length; i += 2) {
    span[0] = Math.min(span[0], points[i]);
    span[1] = Math.max(span[1], points[i]);
  }
  return span;
}
