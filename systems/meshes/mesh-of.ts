import { Cell, Face } from '../../components/meshes.ts';
import { checkWhole, demand, membersOf, perWorld } from '../../src/extend.ts';
import type { EntityRef, Ingredient, Point, Selector, TableType, World } from '../../src/index.ts';
import { checkPoint } from '../shapes/contains.ts';
import { bindInterpolation } from './interpolation.ts';
import { Locator } from './locator.ts';
import type { Mesh, VertexSchema } from './mesh-types.ts';

function createMesh(world: World, type: TableType, marks: readonly Selector[]): unknown {
  const vertices = world.table(type);
  const { x, y } = vertices.columns;
  const placed = x instanceof Float32Array && y instanceof Float32Array;
  demand(placed, 'make a mesh', type.name, 'a table with the f32 fields x and y');
  const topology = { vertices, x, y, ...world.store(Face) };
  const locator = new Locator(world, topology, [Face, ...marks]);
  const spawn = (...ingredients: Ingredient[]): EntityRef => world.spawn(...marks, ...ingredients);

  return {
    vertices,
    faces: world.query(Face, ...marks),
    cells: world.query(Cell, ...marks),
    ...bindInterpolation(world, type, topology, marks),

    addFace(corners: readonly number[], ...ingredients: Ingredient[]) {
      demand(corners?.length === 3 || corners?.length === 4, 'add a face', corners, 'three or four vertices');
      for (const corner of corners) {
        const known = Number.isInteger(corner) && corner >= 0 && corner < vertices.count;
        if (!known) checkWhole(corner, 0, vertices.count - 1, 'use a vertex as a corner');
      }
      const [a, b, c, d = -1] = corners;
      const face = spawn(...ingredients, Face({ a, b, c, d }));
      if (world.isAlive(face)) locator.note(world.id(face));
      return face;
    },
    addCell(faces: readonly EntityRef[], ...ingredients: Ingredient[]) {
      demand(Array.isArray(faces), 'add a cell', faces, 'an array of faces');
      for (const face of faces) demand(world.has(face, Face), 'add a cell', face, 'only live faces');
      const cell = spawn(...ingredients, Cell);
      for (const face of faces) world.setParent(face, cell);
      return cell;
    },
    faceAt(point: Readonly<Point>) {
      checkPoint(point, 'find a face');
      return locator.find(point) || null;
    },
    reshaped: () => locator.noteAll(),
  };
}

/**
 * The mesh whose vertices are the rows of a table. Where a world has several, give each a tag as `mark`: its faces and
 * cells get that tag, and it sees no others. Always the same object for the same arguments.
 */
export function meshOf<S extends VertexSchema>(world: World, vertices: TableType<S>, mark?: Selector): Mesh<S> {
  const tables = meshesOf(world);
  const meshes = tables.get(vertices) ?? new Map<Selector | undefined, unknown>();
  if (mark !== undefined) membersOf(world, mark);
  if (!meshes.has(mark)) tables.set(vertices, meshes.set(mark, createMesh(world, vertices, mark ? [mark] : [])));
  return meshes.get(mark) as Mesh<S>;
}

const meshesOf = perWorld(() => new Map<TableType, Map<Selector | undefined, unknown>>());
