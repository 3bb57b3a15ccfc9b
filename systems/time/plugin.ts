import { Time } from '../../components/time.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import { resourceColumns } from '../../src/ecs/stores/resource-columns.ts';
import type { World } from '../../src/ecs/world.ts';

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
