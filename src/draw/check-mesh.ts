import { AbleError } from '../checks/errors.ts';
import type { TriangleMesh } from './items.ts';

function refuse(problem: string): never {
  throw new AbleError('BAD_ARGUMENT', `Cannot draw a mesh: ${problem}.`);
}

/** Throws unless the arrays of a mesh agree with each other. */
export function checkMesh({ positions, colors, indices }: TriangleMesh): void {
  const vertices = positions.length / 2;
  if (colors.length !== vertices) refuse(`it has ${colors.length} colours for ${vertices} vertices. Give one for each`);
  if (indices.length % 3 !== 0) refuse(`it has ${indices.length} indices. Give three for each triangle`);
  for (let i = 0; i < indices.length; i++) {
    if (indices[i] >= vertices) refuse(`index ${i} is ${indices[i]}. Keep it below the ${vertices} vertices`);
  }
}
