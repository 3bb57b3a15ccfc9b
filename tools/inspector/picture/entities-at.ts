import type { ComponentType, Id, World } from 'able-ecs';
import { placements } from './placements.ts';

/** How far a pick may miss, in CSS pixels. */
const REACH = 28;

/** The enabled entities at or near a point of the surface. The smallest and nearest come first. */
export function entitiesAt(world: World, x: number, y: number, position?: ComponentType): Id[] {
  const placementOf = placements(world, position);
  const hits: { id: Id; rank: number }[] = [];
  for (const id of world.query()) {
    const box = placementOf(id);
    if (!box) continue;
    const [cos, sin] = [Math.cos(box.angle), Math.sin(box.angle)];
    const across = Math.abs((x - box.x) * cos + (y - box.y) * sin);
    const down = Math.abs((y - box.y) * cos - (x - box.x) * sin);
    const miss = Math.max(0, across - box.width / 2, down - box.height / 2);
    if (miss > REACH) continue;
    // A miss weighs heavily, yet a near miss of something small still beats a backdrop.
    hits.push({ id, rank: 20 * miss + Math.sqrt(box.width * box.height) + Math.max(across, down) });
  }
  return hits.sort((a, b) => a.rank - b.rank).map(({ id }) => id);
}
