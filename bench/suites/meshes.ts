import { createWorld, defineComponent, defineTable, f32, Interpolatable, meshOf } from 'able-ecs';
import type { Case, Contender, Suite } from '../harness/suite.ts';
import { FlatFace, QuadFace, TriangleFace, type Vertices } from '../meshes/classes.ts';
import { buildGrid } from '../meshes/grid.ts';
import { total } from '../shapes/dice.ts';

const COUNT = 2_000_000;
const PLACE = { u: 0.25, v: 0.5 };
const Corners = defineTable('Corners', { x: f32(), y: f32(), heat: f32() });
const Sample = defineComponent('Sample', { x: f32(), y: f32(), heat: f32() });
const column = (): Float32Array => new Float32Array(COUNT + 1);

/** At one place in the coordinates of each face, or at a point of the world, from which those must first be found. */
type Where = 'place' | 'point';

function able(where: Where, smoothShare: number): Contender {
  return () => {
    const world = createWorld({ capacity: COUNT });
    const mesh = meshOf(world, Corners);
    const points = world.store(Sample);
    const results = points.heat;
    buildGrid(COUNT, smoothShare, {
      vertex: (x, y, heat) => mesh.vertices.push({ x, y, heat }),
      face(corners, interpolates, x, y) {
        const id = world.id(interpolates ? mesh.addFace(corners, Interpolatable) : mesh.addFace(corners));
        points.x[id] = x;
        points.y[id] = y;
      },
    });
    const runs = {
      place: () => mesh.sampleAll(results, 'heat', PLACE),
      point: () => mesh.interpolateAll(results, 'heat', points),
    };
    return { run: runs[where], result: () => total(results) };
  };
}

function sampleEach(faces: readonly FlatFace[], heat: Float32Array, results: Float32Array): void {
  const { u, v } = PLACE;
  for (let i = 0; i < faces.length; i++) results[i] = faces[i].sample(heat, u, v);
}

function interpolateEach(
  faces: FlatFace[],
  vertices: Vertices,
  x: Float32Array,
  y: Float32Array,
  out: Float32Array,
): void {
  for (let i = 0; i < faces.length; i++) out[i] = faces[i].interpolate(vertices, x, y, i);
}

/** `skipFlat` keeps a second list of only the faces that interpolate, which is what a capability is. */
function classes(where: Where, smoothShare: number, skipFlat = false): Contender {
  return () => {
    const vertices = { x: column(), y: column(), heat: column() };
    const points = { x: column(), y: column() };
    const results = column();
    const faces: FlatFace[] = [];
    let next = 0;
    buildGrid(COUNT, smoothShare, {
      vertex(x, y, heat) {
        vertices.x[next] = x;
        vertices.y[next] = y;
        vertices.heat[next++] = heat;
      },
      face(corners, interpolates, x, y) {
        if (skipFlat && !interpolates) return;
        const Smooth = corners.length === 3 ? TriangleFace : QuadFace;
        points.x[faces.length] = x;
        points.y[faces.length] = y;
        faces.push(interpolates ? new Smooth(corners) : new FlatFace(corners));
      },
    });
    const runs = {
      place: () => sampleEach(faces, vertices.heat, results),
      point: () => interpolateEach(faces, vertices, points.x, points.y, results),
    };
    return { run: runs[where], result: () => total(results) };
  };
}

function compare(where: Where, smoothShare: number, speedup?: number): Case {
  return {
    name: `2,000,000 mixed faces at a ${where}, ${smoothShare * 100}% interpolatable`,
    per: { count: COUNT, item: 'face' },
    contenders: {
      able: able(where, smoothShare),
      'virtual calls': classes(where, smoothShare),
      ...(smoothShare < 1 && { 'virtual calls, flat faces left out': classes(where, smoothShare, true) }),
    },
    targets: speedup ? [{ of: 'able', against: ['virtual calls'], speedup }] : [],
  };
}

export default {
  title: 'Meshes',
  cases: [compare('place', 0.5, 1), compare('place', 1), compare('point', 0.5, 1), compare('point', 1)],
} satisfies Suite;
