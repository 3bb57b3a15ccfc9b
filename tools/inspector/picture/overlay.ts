import type { Id } from 'able-ecs';
import { element, setText } from '../element.ts';
import type { Session } from '../session.ts';
import type { View } from '../view.ts';
import { entitiesAt } from './entities-at.ts';
import { placements, type Placement } from './placements.ts';
import { isWithin, listAt } from './viewports.ts';

/** In CSS pixels: the room that the highlight leaves round an entity, and its least size. */
const MARGIN = 6;
const SMALLEST = 18;

/** Lies over the picture. It marks the selected entity and, while picking, takes the clicks that the game would get. */
export function createOverlay(session: Session): View {
  const { game, world, options } = session;
  const highlight = element('div', { className: 'highlight' });
  const tag = element('div', { className: 'tag' });
  const root = element('div', { className: 'overlay', ariaHidden: 'true' }, highlight, tag);
  let lastPick = { x: NaN, y: NaN };

  root.addEventListener('click', ({ clientX, clientY }) => {
    const { left, top, width, height } = root.getBoundingClientRect();
    const { surfaceWidth, surfaceHeight } = world.drawList.view;
    const [x, y] = [((clientX - left) * surfaceWidth) / width, ((clientY - top) * surfaceHeight) / height];
    const hits = entitiesAt(world, x, y, options.position).map((id) => world.entity(id));
    // Another click on the same spot goes on to what lies behind.
    const isRepeat = Math.abs(x - lastPick.x) + Math.abs(y - lastPick.y) < 4;
    const next = isRepeat ? hits.findIndex((hit) => hit === session.selected) + 1 : 0;
    lastPick = { x, y };
    session.select(hits[next] ?? hits[0] ?? null);
  });

  /** Where there are viewports: in that of the last pick if it shows there, and else in the first where it does. */
  function placementOf(id: Id): Placement | null {
    const { drawList } = world;
    const picked = Number.isNaN(lastPick.x) ? [] : [listAt(world, lastPick.x, lastPick.y)];
    const lists = [...picked, ...(drawList.passes?.shown ?? [drawList])];
    const boxes = lists.map((list) => placements(world, options.position, list)(id));
    return boxes.find((box, i) => box && isWithin(lists[i], box)) ?? boxes.find(Boolean) ?? null;
  }

  function refresh(): void {
    const { selected, isPicking } = session;
    const picture = game.backend?.element;
    const id = selected !== null && world.isAlive(selected) ? world.id(selected) : null;
    const box = id === null ? null : placementOf(id);
    root.hidden = !picture || (!box && !isPicking);
    highlight.hidden = tag.hidden = !box;
    if (!picture || root.hidden) return;
    const { left, top, width, height } = picture.getBoundingClientRect();
    root.classList.toggle('picking', isPicking);
    Object.assign(root.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
    if (!box) return;

    // The page may have scaled the picture.
    const scale = width / world.drawList.view.surfaceWidth;
    const [across, down] = [box.width, box.height].map((size) => Math.max(size * scale + MARGIN, SMALLEST));
    const reach = (Math.abs(Math.sin(box.angle)) * across + Math.abs(Math.cos(box.angle)) * down) / 2;
    const [x, y] = [box.x * scale, box.y * scale];
    Object.assign(highlight.style, { left: `${x}px`, top: `${y}px`, rotate: `${box.angle}rad` });
    Object.assign(highlight.style, { width: `${across}px`, height: `${down}px` });
    Object.assign(tag.style, { left: `${x}px`, top: `${y - reach}px` });
    setText(tag, `#${id}`);
  }
  return { root, refresh };
}
