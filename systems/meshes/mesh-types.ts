import type { ProvenByAll, Results } from '../../src/extend.ts';
import type { Entity, EntityRef, Field, Has, Id, Ingredient, Point, Query, Schema, Table } from '../../src/index.ts';
import type { FieldsOfType } from '../blending/number-column.ts';
import type { FacePlace } from './topology.ts';

/** What a table of vertices must have. Its other fields are channels too. */
export type VertexSchema = Schema & Readonly<Record<'x' | 'y', Field & { readonly type: 'f32' }>>;

/** An x and a y for each face, indexed by `Id`. */
export type PointColumns = Readonly<Record<'x' | 'y', ArrayLike<number>>>;

/** A table of vertices and the entities that are its faces and cells. It holds no state of its own. */
export interface Mesh<S extends VertexSchema = VertexSchema> {
  /** One row a vertex, and one column a channel. */
  readonly vertices: Table<S>;
  /** Its triangles and quads. */
  readonly faces: Query<'Face'>;
  /** The groups of its faces. */
  readonly cells: Query<'Cell'>;
  /** Spawns a triangle or a quad from three or four vertices, in order round its edge. */
  addFace<const List extends readonly Ingredient[]>(
    corners: readonly number[],
    ...ingredients: List
  ): Entity<'Face' | ProvenByAll<List>>;
  /** Spawns a cell, and makes it the parent of these faces. */
  addCell<const List extends readonly Ingredient[]>(
    faces: readonly EntityRef[],
    ...ingredients: List
  ): Entity<'Cell' | ProvenByAll<List>>;
  /** The face that contains a point, or null. Where several do, the lowest id. */
  faceAt(point: Readonly<Point>): Id<'Face'> | null;
  /** Call it after moving vertices or changing the corners of a face, so that `faceAt` follows. */
  reshaped(): void;
  /** A channel at a point. Outside the face, or if that has no area, it is the value at the nearest point of its edge. */
  interpolate(face: Has<'Face' | 'Interpolatable'>, channel: FieldsOfType<S>, point: Readonly<Point>): number;
  /** `interpolate` for every `Interpolatable` face, each at its own point. Other results stay as they are. */
  interpolateAll(results: Results<number>, channel: FieldsOfType<S>, points: PointColumns): void;
  /** A channel at the same place in every `Interpolatable` face. Other results stay as they are. */
  sampleAll(results: Results<number>, channel: FieldsOfType<S>, place: FacePlace): void;
}
