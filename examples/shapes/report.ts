import type { World } from 'able-ecs';
import { Exhibit, Overlaps } from './components.ts';

/** The names of each pair that overlaps. */
export function listOverlaps(world: World): string[][] {
  const { name } = world.store(Exhibit);
  const { columns, count } = world.table(Overlaps);
  return Array.from({ length: count }, (_, row) => [name[columns.first[row]], name[columns.second[row]]]);
}

export function report(world: World): object {
  const shapes = [...world.query(Exhibit)].map((id) => {
    const { name, area, perimeter, centroidX, centroidY } = world.get(id, Exhibit);
    return { name, area, perimeter, centroid: [centroidX, centroidY] };
  });
  return { shapes, overlaps: listOverlaps(world) };
}
