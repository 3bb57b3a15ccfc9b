import { defineSystem, Face, Interpolatable, meshOf, not, type TriangleMesh } from 'able-ecs';
import { Mean, Vertices } from './components.ts';
import { createPalette } from './palette.ts';
import { latticeOf, tessellate } from './tessellate.ts';

/** About how many small triangles the picture is worth. */
const BUDGET = 14_000;

/** Colours the faces: smoothly where they interpolate, and otherwise in one darker shade. */
export const drawField = defineSystem('drawField', (world) => {
  const mesh = meshOf(world, Vertices);
  const flat = world.query(Face, not(Interpolatable));
  const mean = world.store(Mean);
  const bright = createPalette();
  const dim = createPalette(0.72);
  const faceCount = mesh.faces.count;
  const cuts = Math.max(1, Math.min(24, Math.floor(Math.sqrt(BUDGET / 1.4 / faceCount))));
  const lattice = latticeOf(cuts);
  const samples = new Float32Array(world.capacity + 1);
  /** The first vertex of each face's picture. */
  const starts = new Int32Array(world.capacity + 1);
  [...mesh.faces].forEach((id, index) => (starts[id] = index * lattice.length));
  // Made by the first frame, so that a run without a picture does not pay for it.
  let picture: TriangleMesh | undefined;

  function paintSmooth(colors: Uint32Array, place: number): void {
    mesh.sampleAll(samples, 'heat', lattice[place]);
    const { ids, count } = mesh.faces;
    for (let i = 0; i < count; i++) colors[starts[ids[i]] + place] = bright[(samples[ids[i]] * 255) | 0];
  }

  function paintFlat(colors: Uint32Array): void {
    const { ids, count } = flat;
    for (let i = 0; i < count; i++) {
      const start = starts[ids[i]];
      const color = dim[(mean.heat[ids[i]] * 255) | 0];
      for (let place = 0; place < lattice.length; place++) colors[start + place] = color;
    }
  }

  return () => {
    picture ??= tessellate(world, cuts);
    for (let place = 0; place < lattice.length; place++) paintSmooth(picture.colors, place);
    paintFlat(picture.colors);
    picture.colorVersion = (picture.colorVersion ?? 0) + 1;
    world.drawList.mesh(picture);
  };
});
