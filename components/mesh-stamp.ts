import { i32 } from '../src/fields/numbers.ts';
import { defineResource } from '../src/stores/resource.ts';

/** A checksum of what was done to the meshes. It is state, so an index notices a rollback or a load. */
export const MeshStamp = defineResource('MeshStamp', { value: i32() });
