import { Face, meshOf, type TriangleMesh, type World } from 'able-ecs';
import { Vertices } from './components.ts';

/** The same places in every face, row by row: `cuts + 1` along each side. */
export function latticeOf(cuts: number): { u: number; v: number }[] {
  const side = cuts + 1;
  return Array.from({ length: side * side }, (_, i) => ({ u: (i % side) / cuts, v: Math.floor(i / side) / cuts }));
}

/**
 * Cuts each face into small triangles, since a screen can only shade those, and only linearly. Each face gets a vertex
 * for every place of the lattice.
 */
export function tessellate(world: World, cuts: number): TriangleMesh {
  const { faces, vertices } = meshOf(world, Vertices);
  const { a, b, c, d } = world.store(Face);
  const lattice = latticeOf(cuts);
  const positions = new Float32Array(faces.count * lattice.length * 2);
  const indices = new Uint32Array(faces.count * cuts * cuts * 6);
  const axes = [vertices.columns.x, vertices.columns.y];
  let vertex = 0;
  let used = 0;

  function addTriangle(first: number, second: number, third: number): void {
    indices[used++] = first;
    indices[used++] = second;
    indices[used++] = third;
  }

  for (const id of faces) {
    const isQuad = d[id] >= 0;
    for (const { u, v } of lattice) {
      for (let side = 0; side < 2; side++) {
        const at = axes[side];
        positions[vertex * 2 + side] = isQuad
          ? (at[a[id]] * (1 - u) + at[b[id]] * u) * (1 - v) + (at[d[id]] * (1 - u) + at[c[id]] * u) * v
          : at[a[id]] * (1 - u - v) + at[b[id]] * u + at[c[id]] * v;
      }
      const below = vertex + cuts + 1;
      const room = u === 1 || v === 1 ? 0 : isQuad ? 2 : Math.round((1 - u - v) * cuts);
      if (room >= 1) addTriangle(vertex, vertex + 1, below);
      if (room >= 2) addTriangle(vertex + 1, below + 1, below);
      vertex++;
    }
  }
  return { positions, colors: new Uint32Array(vertex), indices: indices.subarray(0, used) };
}
