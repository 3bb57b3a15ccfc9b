import { createWorld, defineComponent, defineTable, f32, meshOf } from 'able-ecs';
import { expect, test } from 'vitest';

const Vertices = defineTable('Vertices', { x: f32(), y: f32() });

function addSquare(mesh, left, top, width = 1, height = 1) {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  return mesh.addFace(corners.map(([x, y]) => mesh.vertices.push({ x: left + x * width, y: top + y * height })));
}

test.each([1, 3, 9, 60])('finds each face of a %i-wide grid whose columns double in width', (side) => {
  const world = createWorld();
  const mesh = meshOf(world, Vertices);
  expect(mesh.faceAt({ x: 1, y: 0 })).toBe(null);
  const spots = Array.from({ length: side * side }, (_, i) => [2 ** (i % side), Math.floor(i / side)]);
  const faces = spots.map(([x, y]) => world.id(addSquare(mesh, x, y, x)));
  expect(spots.map(([x, y]) => mesh.faceAt({ x: x * 1.5, y: y + 0.5 }))).toEqual(faces);
  expect(mesh.faceAt({ x: 0.5, y: 0.5 })).toBe(null);
  expect(mesh.faceAt({ x: 2, y: 1 })).toBe(faces[0]);
});

test('no point falls between two triangles', () => {
  const mesh = meshOf(createWorld(), Vertices);
  for (const [x, y] of [
    [0, 0],
    [7, 0],
    [7, 3],
    [0, 3],
  ])
    mesh.vertices.push({ x, y });
  mesh.addFace([0, 1, 2]);
  mesh.addFace([0, 2, 3]);
  for (let i = 0; i <= 999; i++) expect(mesh.faceAt({ x: (7 * i) / 999, y: (3 * i) / 999 })).not.toBe(null);
});

test('it follows despawning, disabling, moved vertices and a rollback', () => {
  const world = createWorld();
  const mesh = meshOf(world, Vertices);
  const [first, second] = [addSquare(mesh, 0, 0), addSquare(mesh, 0, 0, 2)].map((face) => world.id(face));
  const at = (x) => mesh.faceAt({ x, y: 0.5 });
  const start = world.snapshot();
  expect(at(0.5)).toBe(first);

  for (let vertex = 0; vertex < 8; vertex++) mesh.vertices.columns.x[vertex] += 10;
  mesh.reshaped();
  expect([at(0.5), at(10.5)]).toEqual([null, first]);
  world.restore(start);
  expect([at(0.5), at(10.5)]).toEqual([first, null]);

  world.disable(first);
  expect(at(0.5)).toBe(second);
  world.enable(first);
  world.despawn(second);
  expect([at(0.5), at(1.5)]).toEqual([first, null]);
  addSquare(mesh, 20, 0);
  expect(at(20.5)).toBe(second);
  world.restore(start);
  expect([at(1.5), at(20.5)]).toEqual([second, null]);
});

test('marks keep two meshes apart, and a cell is the parent of its faces', () => {
  const world = createWorld();
  const [land, sea] = ['Land', 'Sea'].map((name) => meshOf(world, Vertices, defineComponent(name)));
  const faces = [addSquare(land, 0, 0), addSquare(sea, 0, 0)];
  const cell = sea.addCell([faces[1]]);
  expect([land, sea].map((mesh) => world.entity(mesh.faceAt({ x: 0.5, y: 0.5 })))).toEqual(faces);
  expect([land.cells.count, sea.cells.count, world.parent(faces[1])]).toEqual([0, 1, cell]);
  world.despawn(cell);
  expect([land.faces.count, sea.faces.count]).toEqual([1, 0]);
});
