import type { KernelRow } from '../../src/extend.ts';
import type { KernelFloat } from '../../src/index.ts';

/** The point, the x, y and channel of each corner, and the result. A triangle repeats its third corner. */
// prettier-ignore
export const LANES = [
  'x', 'y', 'ax', 'ay', 'aValue', 'bx', 'by', 'bValue', 'cx', 'cy', 'cValue', 'dx', 'dy', 'dValue', 'result',
] as const;

/** Faces side by side, with all that interpolating them needs. `fourth` is `Face.d`. */
export type Batch = Readonly<Record<(typeof LANES)[number], Float32Array> & { fourth: Int32Array }>;

type Vector = readonly [KernelFloat, KernelFloat];

const cross = ([ax, ay]: Vector, [bx, by]: Vector): KernelFloat => ax.mul(by).sub(ay.mul(bx));
const dot = ([ax, ay]: Vector, [bx, by]: Vector): KernelFloat => ax.mul(bx).add(ay.mul(by));
const along = ([ax, ay]: Vector, [bx, by]: Vector, share: KernelFloat | number): Vector => [
  ax.add(bx.mul(share)),
  ay.add(by.mul(share)),
];

/**
 * The sums of `Interpolator`. A triangle is solved as a parallelogram, of which it is half. It leaves NaN for a point
 * outside its face, and for a face too thin for 32 bits.
 */
export function solveFace(face: KernelRow<Batch>): void {
  const isTriangle = face.fourth.lt(0);
  const first: Vector = [face.bx.sub(face.ax), face.by.sub(face.ay)];
  const last: Vector = [face.dx.sub(face.ax), face.dy.sub(face.ay)];
  const point: Vector = [face.x.sub(face.ax), face.y.sub(face.ay)];
  const twist: Vector = [
    isTriangle.select(0, face.cx.sub(face.dx).sub(first[0])).toFloat(),
    isTriangle.select(0, face.cy.sub(face.dy).sub(first[1])).toFloat(),
  ];

  const constant = cross(point, first);
  const linear = cross(first, last).add(cross(point, twist));
  const root = linear.mul(linear).sub(cross(twist, last).mul(constant).mul(4)).sqrt();
  const v = constant.mul(-2).div(linear.add(linear.lt(0).select(root.neg(), root)));
  const across = along(first, twist, v);
  const u = dot(along(point, last, v.neg()), across).div(dot(across, across));

  const restU = u.neg().add(1);
  const restV = v.neg().add(1);
  const room = isTriangle.select(restU.sub(v), restU.min(restV));
  const inside = u.min(v).min(room).ge(0);
  // `root` is the area of the face as it is stretched at the point. Singles will do unless that is tiny or huge.
  const size = dot(first, first).add(dot(last, last)).add(dot(twist, twist));
  const sound = root.gt(size.mul(0.01).max(1e-15)).and(root.lt(1e15));

  const weights = [
    isTriangle.select(room, restU.mul(restV)),
    isTriangle.select(u, u.mul(restV)),
    isTriangle.select(v, u.mul(v)),
    isTriangle.select(0, restU.mul(v)),
  ];
  const terms = [face.aValue, face.bValue, face.cValue, face.dValue].map((value, i) => value.mul(weights[i]));
  face.result.set(inside.and(sound).select(terms[0].add(terms[1]).add(terms[2].add(terms[3])), NaN));
}
