import type { DrawList } from '../../src/draw/draw-list.ts';
import { LINE, POLYGON } from '../../src/draw/items.ts';

/** The points of one line, polyline or polygon, with no point repeated in a row. */
export class Path {
  points = new Float32Array(64);
  count = 0;
  isClosed = false;

  read(list: DrawList, item: number): void {
    this.isClosed = list.kind[item] === POLYGON;
    if (list.kind[item] === LINE) {
      this.points[0] = this.points[1] = 0;
      this.points[2] = list.width[item];
      this.points[3] = list.height[item];
      this.count = 2;
      return;
    }
    const start = list.source[item] + 1;
    const words = list.points[start - 1] * 2;
    if (words > this.points.length) this.points = new Float32Array(words * 2);
    const { points } = this;
    let end = 0;
    this.count = 0;
    for (let i = start; i < start + words; i += 2) {
      const x = list.points[i];
      const y = list.points[i + 1];
      if (!Number.isFinite(x + y)) return;
      if (end > 0 && x === points[end - 2] && y === points[end - 1]) continue;
      points[end++] = x;
      points[end++] = y;
    }
    if (this.isClosed && end > 2 && points[0] === points[end - 2] && points[1] === points[end - 1]) end -= 2;
    this.count = end >> 1;
  }

  /** Stores the mean of the unit directions into and out of a point. */
  storeTangent(index: number, out: Float32Array, at: number): void {
    const { points, count } = this;
    const before = ((index + count - 1) % count) * 2;
    const after = ((index + 1) % count) * 2;
    const inX = points[index * 2] - points[before];
    const inY = points[index * 2 + 1] - points[before + 1];
    const outX = points[after] - points[index * 2];
    const outY = points[after + 1] - points[index * 2 + 1];
    const inLength = Math.sqrt(inX * inX + inY * inY) || 1;
    const outLength = Math.sqrt(outX * outX + outY * outY) || 1;
    out[at] = (inX / inLength + outX / outLength) / 2;
    out[at + 1] = (inY / inLength + outY / outLength) / 2;
  }
}
