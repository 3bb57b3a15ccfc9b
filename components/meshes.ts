import { defineComponent, defineResource, i32 } from '../src/index.ts';

/** Is a triangle or a quad of a mesh. The corners are rows of its table of vertices, in order round the edge. */
export const Face = defineComponent('Face', {
  a: i32({ min: 0 }),
  b: i32({ min: 0 }),
  c: i32({ min: 0 }),
  /** -1 for a triangle. */
  d: i32({ default: -1, min: -1 }),
});

/** Is a region of a mesh. Its faces are its children. */
export const Cell = defineComponent('Cell');

/** A checksum of what was done to the meshes. It is state, so an index notices a rollback or a load. */
export const MeshStamp = defineResource('MeshStamp', { value: i32() });
