import { Interpolatable } from '../../components/blending.ts';
import { Face } from '../../components/meshes.ts';
import { demand, entitiesOf, hasBit, matchesOf, memoryOf, type NumberArray } from '../../src/extend.ts';
import type { Entity, NumberField, Selector, TableType, World } from '../../src/index.ts';
import { AbleError } from '../../src/index.ts';
import { checkPoint } from '../shapes/contains.ts';
import { bindInterpolateAll } from './interpolate-all.ts';
import { Interpolator } from './interpolator.ts';
import type { Mesh, VertexSchema } from './mesh-types.ts';
import { sampleFaces, weighCorners } from './sample.ts';
import { bindSimdSample } from './simd-sample.ts';
import { type FacePlace, isWhole, type Topology } from './topology.ts';

type Interpolation = Pick<
  Mesh<VertexSchema & Record<string, NumberField<Float32Array, 'f32'>>>,
  'interpolate' | 'interpolateAll' | 'sampleAll'
>;

function isPlace(place: FacePlace): boolean {
  if (typeof place !== 'object' || place === null) return false;
  const numbers = typeof place.u === 'number' && typeof place.v === 'number';
  return numbers && place.u >= 0 && place.u <= 1 && place.v >= 0 && place.v <= 1;
}

/** The methods of a mesh that interpolate. */
export function bindInterpolation(
  world: World,
  type: TableType,
  mesh: Topology,
  marks: readonly Selector[],
): Interpolation {
  const vertices = world.table(type);
  const entities = entitiesOf(world);
  const memory = memoryOf(world);
  const smooth = world.query(Face, Interpolatable, ...marks);
  const matches = matchesOf(smooth);
  const interpolator = new Interpolator(mesh);
  const weights = new Float64Array(8);
  const simd = bindSimdSample(world, mesh, matches);
  const runAll = bindInterpolateAll(world, mesh, smooth);
  const numbers = Object.keys(type.fields).filter((name) => /^[fiu]\d+$/.test(type.fields[name].type));
  const channels = new Map(numbers.map((name) => [name, vertices.columns[name] as NumberArray]));

  function channelOf(name: string): ArrayLike<number> {
    const channel = channels.get(name);
    if (channel === undefined) demand(false, 'interpolate', name, `one of ${[...channels.keys()].join(', ')}`);
    return channel;
  }

  function checkColumn(column: { readonly length: number } | undefined, purpose: string): void {
    const highest = smooth.count > 0 ? smooth.ids[smooth.count - 1] : -1;
    if (column?.length !== undefined && column.length > highest) return;
    demand(
      false,
      'interpolate all faces',
      column,
      `an array for ${purpose}, with a place for each id up to ${highest}`,
    );
  }

  function unsupported(id: number): AbleError {
    const needs = [Face, Interpolatable, ...marks].map(({ name }) => name).join(', ');
    const message = `Cannot interpolate in ${entities.describe(id)}. It needs ${needs}, enabled.`;
    return new AbleError('UNSUPPORTED_OPERATION', message);
  }

  const solve: (...values: Parameters<Interpolation['interpolate']>) => void = (face, channel, point) => {
    const id = entities.find(face) || world.id(face as Entity);
    matches.refresh();
    if (!hasBit(matches.words, id)) throw unsupported(id);
    checkPoint(point, 'interpolate');
    if (!isWhole(mesh, id)) {
      const corners = [mesh.a[id], mesh.b[id], mesh.c[id], mesh.d[id]].join(', ');
      demand(false, 'interpolate', corners, `a face whose corners are among the ${vertices.count} vertices`);
    }
    interpolator.x = point.x;
    interpolator.y = point.y;
    interpolator.run(id, channelOf(channel));
  };

  return {
    // Small enough to be inlined, so that its result is not boxed.
    interpolate(face, channel, point) {
      solve(face, channel, point);
      return interpolator.value;
    },
    interpolateAll(results, name, points) {
      const channel = channelOf(name);
      if (!Array.isArray(results)) checkColumn(results, 'the results');
      checkColumn(points?.x, 'x');
      checkColumn(points?.y, 'y');
      runAll(results, channel, points.x, points.y);
    },
    sampleAll(results, name, place) {
      const channel = channelOf(name);
      if (!Array.isArray(results)) checkColumn(results, 'the results');
      demand(isPlace(place), 'sample all faces', place, 'a u and a v from 0 to 1');
      weighCorners(place, weights);
      const isColumn = results instanceof Float32Array && memory.holds(results);
      if (isColumn && channel instanceof Float32Array && matches.agreesWith(smooth)) simd(channel, weights, results);
      else sampleFaces(mesh, smooth, channel, weights, results);
    },
  };
}
