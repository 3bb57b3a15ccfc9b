import type { Results } from '../../src/extend.ts';
import type { Query, World } from '../../src/index.ts';
import { bindBatches, type InterpolateBatches } from './batches.ts';
import { Interpolator } from './interpolator.ts';
import { isWhole, type Topology } from './topology.ts';

type Numbers = ArrayLike<number>;

/** Gives a function that interpolates each face at its own point: in batches if all arrays hold singles. */
export function bindInterpolateAll(
  world: World,
  mesh: Topology,
  faces: Query,
): (results: Results<number>, channel: Numbers, x: Numbers, y: Numbers) => void {
  const interpolator = new Interpolator(mesh);
  let batches: InterpolateBatches | undefined;
  // The arguments of the current call, kept here so that it makes no closure.
  let targets: Results<number> = [];
  let values: Numbers = [];
  let xs: Numbers = [];
  let ys: Numbers = [];

  function interpolateOne(face: number): void {
    if (!isWhole(mesh, face)) return;
    interpolator.x = xs[face];
    interpolator.y = ys[face];
    interpolator.run(face, values);
    targets[face] = interpolator.value;
  }

  return (results, channel, x, y) => {
    targets = results;
    values = channel;
    xs = x;
    ys = y;
    const inSingles = results instanceof Float32Array && channel instanceof Float32Array;
    if (inSingles && x instanceof Float32Array && y instanceof Float32Array) {
      batches ??= bindBatches(world, mesh, faces);
      return batches(results, channel, x, y, interpolateOne);
    }
    const { ids, count } = faces;
    for (let i = 0; i < count; i++) interpolateOne(ids[i]);
  };
}
