import { Face, Interpolatable, meshOf, type World } from 'able-ecs';
import { Probe, Region, Vertices } from './components.ts';

export interface Reading {
  readonly x: number;
  readonly y: number;
  readonly heat: number;
  readonly face: 'triangle' | 'quad';
  readonly method: 'barycentric' | 'bilinear' | 'flat';
  readonly cell?: string;
}

/** What lies under the probe. */
export function readProbe(world: World): Reading | null {
  const probe = world.tryGet(world.query(Probe).first, Probe);
  if (!probe?.face) return null;
  const { x, y, heat, face } = probe;
  const isTriangle = world.tryGet(face, Face)?.d === -1;
  const smooth = isTriangle ? 'barycentric' : 'bilinear';
  const method = world.has(face, Interpolatable) ? smooth : 'flat';
  const cell = world.tryGet(world.parent(face), Region)?.name;
  return { x, y, heat, face: isTriangle ? 'triangle' : 'quad', method, cell };
}

export function countParts(world: World): Record<'vertices' | 'faces' | 'triangles' | 'quads' | 'cells', number> {
  const { vertices, faces, cells } = meshOf(world, Vertices);
  const { d } = world.store(Face);
  const triangles = [...faces].filter((id) => d[id] < 0).length;
  return {
    vertices: vertices.count,
    faces: faces.count,
    triangles,
    quads: faces.count - triangles,
    cells: cells.count,
  };
}
