// The faces hold whole numbers only, and the vertices lie in typed arrays, so nothing is boxed and no pointer is chased.

export type Vertices = Readonly<Record<'x' | 'y' | 'heat', Float32Array>>;

/** A face that does not interpolate, with the usual dummy methods. */
export class FlatFace {
  declare readonly a: number;
  declare readonly b: number;
  declare readonly c: number;
  declare readonly d: number;
  constructor([a, b, c, d = -1]: readonly number[]) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }
  sample(_heat: Float32Array, _u: number, _v: number): number {
    return 0;
  }
  interpolate(_vertices: Vertices, _xs: Float32Array, _ys: Float32Array, _index: number): number {
    return 0;
  }
}

export class TriangleFace extends FlatFace {
  override sample(heat: Float32Array, u: number, v: number): number {
    return heat[this.a] * (1 - u - v) + heat[this.b] * u + heat[this.c] * v;
  }
  override interpolate({ x, y, heat }: Vertices, xs: Float32Array, ys: Float32Array, index: number): number {
    const { a, b, c } = this;
    const ux = x[b] - x[a];
    const uy = y[b] - y[a];
    const vx = x[c] - x[a];
    const vy = y[c] - y[a];
    const px = xs[index] - x[a];
    const py = ys[index] - y[a];
    const span = ux * vy - uy * vx;
    return span === 0 ? heat[a] : this.sample(heat, (px * vy - py * vx) / span, (ux * py - uy * px) / span);
  }
}

export class QuadFace extends FlatFace {
  override sample(heat: Float32Array, u: number, v: number): number {
    return (heat[this.a] * (1 - u) + heat[this.b] * u) * (1 - v) + (heat[this.d] * (1 - u) + heat[this.c] * u) * v;
  }
  /** Does less than the engine: it trusts that the quad is convex, has an area and contains the point. */
  override interpolate({ x, y, heat }: Vertices, xs: Float32Array, ys: Float32Array, index: number): number {
    const { a, b, c, d } = this;
    const ux = x[b] - x[a];
    const uy = y[b] - y[a];
    const vx = x[d] - x[a];
    const vy = y[d] - y[a];
    const tx = x[c] - x[d] - ux;
    const ty = y[c] - y[d] - uy;
    const px = xs[index] - x[a];
    const py = ys[index] - y[a];
    const linear = ux * vy - uy * vx + px * ty - py * tx;
    const constant = px * uy - py * ux;
    const v = (-2 * constant) / (linear + Math.sqrt(linear * linear - 4 * (tx * vy - ty * vx) * constant));
    return this.sample(heat, (px - vx * v) / (ux + tx * v), v);
  }
}
