/** The columns that give a mesh its shape. */
export interface Topology {
  readonly vertices: { readonly count: number };
  /** Indexed by vertex. */
  readonly x: Float32Array;
  readonly y: Float32Array;
  /** The vertices of each face, in order round its edge. `d` is -1 for a triangle. */
  readonly a: Int32Array;
  readonly b: Int32Array;
  readonly c: Int32Array;
  readonly d: Int32Array;
}

/** Where in a face, whatever its shape: `u` runs from its first corner to its second, and `v` from its first to its last. */
export interface FacePlace {
  readonly u: number;
  readonly v: number;
}

/** Whether every corner of a face is a vertex. */
export function isWhole({ vertices: { count }, a, b, c, d }: Topology, face: number): boolean {
  return (a[face] | b[face] | c[face] | (d[face] + 1)) >= 0 && Math.max(a[face], b[face], c[face], d[face]) < count;
}
