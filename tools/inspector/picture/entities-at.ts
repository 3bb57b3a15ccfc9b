import type { ComponentType, Id, World } from 'able-ecs';
import { compareDepths, paintingOf, type Painting } from './painting.ts';
import { placements } from './placements.ts';
import { listAt } from './viewports.ts';

/** How far a pick may miss, in CSS pixels. */
const REACH = 28;

/** The enabled entities at or near a point of the surface. Those in sight come first, and then the smallest and nearest. */
export function entitiesAt(world: World, x: number, y: number, position?: ComponentType): Id[] {
  const placementOf = placements(world, position, listAt(world, x, y));
  const hits: { id: Id; rank: number; painting: Painting | null }[] = [];
  let cover: Painting | undefined;
  for (const id of world.query()) {
    const box = placementOf(id);
    if (!box) continue;
    const [cos, sin] = [Math.cos(box.angle), Math.sin(box.angle)];
    const across = Math.abs((x - box.x) * cos + (y - box.y) * sin);
    const down = Math.abs((y - box.y) * cos - (x - box.x) * sin);
    const miss = Math.max(0, across - box.width / 2, down - box.height / 2);
    if (miss > REACH) continue;
    const painting = paintingOf(world, id);
    const isInside = painting?.isRound ? Math.hypot(across / box.width, down / box.height) <= 0.5 : miss === 0;
    if (isInside && painting?.isOpaque && (!cover || compareDepths(painting, cover) > 0)) cover = painting;
    // A miss weighs heavily, yet a near miss of something small still beats a backdrop.
    hits.push({ id, painting, rank: 20 * miss + Math.sqrt(box.width * box.height) + Math.max(across, down) });
  }
  const hidden = ({ painting }: (typeof hits)[number]): number =>
    cover && painting && compareDepths(painting, cover) < 0 ? 1 : 0;
  return hits.sort((a, b) => hidden(a) - hidden(b) || a.rank - b.rank).map(({ id }) => id);
}
