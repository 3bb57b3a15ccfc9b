import { Time } from '../components/time.ts';
import { partsOf } from '../src/world/parts.ts';
import type { World } from '../src/world/world.ts';
import { resourceColumns } from '../systems/resource-columns.ts';

/** Keeps the `Time` resource, and multiplies the `dt` of every system by its `scale`. */
export function timePlugin(world: World): void {
  const parts = partsOf(world);
  if (parts.scaleTime !== null) return;
  const { schedule } = parts;
  const time = resourceColumns(world, Time);
  // Written only when it differs, because each new fraction in a closure is an allocation.
  let scaled = 0;
  parts.scaleTime = (dt) => {
    time.realDt[0] = dt;
    if (!schedule.frozen) time.elapsed[0] += dt * time.scale[0];
    if (scaled !== dt * time.scale[0]) scaled = dt * time.scale[0];
    return scaled;
  };
}
