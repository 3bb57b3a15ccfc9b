import { Interpolatable, meshOf, sin, type Entity, type World } from 'able-ecs';
import { AREA, Mean, Region, Vertices } from './components.ts';

const REGIONS = ['North-west', 'North-east', 'South-west', 'South-east'];

/** A grid with waves and a little noise in it. Its border stays straight, and its quads convex. */
function addVertices(world: World, columns: number, rows: number): void {
  const vertices = world.table(Vertices);
  const noise = (index: number, count: number): number =>
    index === 0 || index === count ? 0 : world.random.range(-0.2, 0.2) / count;
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const across = column / columns + noise(column, columns);
      const down = row / rows + noise(row, rows);
      vertices.push({
        x: AREA.left + AREA.width * (across + 0.04 * sin(across * Math.PI) * sin(down * 6)),
        y: AREA.top + AREA.height * (down + 0.05 * sin(down * Math.PI) * sin(across * 7)),
      });
    }
  }
}

/** Makes exactly `count` faces, by cutting as many squares of a grid in two as that takes. */
export function buildMesh(world: World, count: number): void {
  const mesh = meshOf(world, Vertices);
  const rows = Math.max(1, Math.round(Math.sqrt(count * 0.45)));
  const columns = Math.max(1, Math.round((count * 0.7) / rows));
  addVertices(world, columns, rows);

  const regions = REGIONS.map((): Entity[] => []);
  let cuts = count - rows * columns;
  for (let square = 0; square < rows * columns; square++) {
    const row = Math.floor(square / columns);
    const column = square % columns;
    const [a, b, c, d] = [0, 1, columns + 2, columns + 1].map((offset) => square + row + offset);
    const isCut = world.random.next() * (rows * columns - square) < cuts;
    const halves =
      world.random.next() < 0.5
        ? [
            [a, b, c],
            [a, c, d],
          ]
        : [
            [a, b, d],
            [b, c, d],
          ];
    if (isCut) cuts--;
    const region = regions[(row * 2 < rows ? 0 : 2) + (column * 2 < columns ? 0 : 1)];
    for (const corners of isCut ? halves : [[a, b, c, d]]) region.push(mesh.addFace(corners, Mean, Interpolatable));
  }
  regions.forEach((faces, index) => mesh.addCell(faces, Region({ name: REGIONS[index] })));
}

/** Makes this share of the faces interpolate, scattered evenly. Raising the share never turns a face flat. */
export function setSmoothShare(world: World, share: number): void {
  for (const face of meshOf(world, Vertices).faces) {
    if ((face * 0.6180339887498949) % 1 < share) world.add(face, Interpolatable);
    else world.remove(face, Interpolatable);
  }
}
