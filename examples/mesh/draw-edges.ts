import { defineSystem, Face, meshOf } from 'able-ecs';
import { Vertices } from './components.ts';

/** With more faces than this, the edges would hide the colours. */
const MOST_FACES = 2500;

/** Draws each edge of a coarse mesh once. */
export const drawEdges = defineSystem('drawEdges', (world) => {
  const list = world.drawList;
  const { faces, vertices } = meshOf(world, Vertices);
  const { x, y } = vertices.columns;
  const { a, b, c, d } = world.store(Face);
  const unique = new Map<string, number[]>();
  for (const id of faces.count <= MOST_FACES ? faces : []) {
    const corners = [a[id], b[id], c[id], d[id]].filter((vertex) => vertex >= 0);
    corners.forEach((vertex, index) => {
      const ends = [vertex, corners[(index + 1) % corners.length]].toSorted((one, other) => one - other);
      unique.set(ends.join(), ends);
    });
  }
  const edges = Int32Array.from([...unique.values()].flat());

  return () => {
    for (let i = 0; i < edges.length; i += 2) {
      const line = list.line();
      list.x[line] = x[edges[i]];
      list.y[line] = y[edges[i]];
      list.width[line] = x[edges[i + 1]] - x[edges[i]];
      list.height[line] = y[edges[i + 1]] - y[edges[i]];
      list.color[line] = 0x0f172a;
      list.alpha[line] = 0.5;
      list.strokeWidth[line] = 1.3;
    }
  };
});
