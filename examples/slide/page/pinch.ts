import { clamp, type Point } from 'able-ecs';
import { pointOf } from '../../sandbox/paused-pointer.ts';
import { MOST_ZOOM, zoomTo } from '../zoom.ts';
import type { EditorContext } from './context.ts';

/** Two fingers enlarge the slide and move it about, since on a phone its smaller text needs that. */
export function zoomByPinch(context: EditorContext): void {
  const { world, stage, signal } = context;
  const { view } = world.drawList;
  const fingers = new Map<number, PointerEvent>();

  /** The point of the slide between the fingers, and their distance on the page. */
  function span(): Point & { length: number } {
    const [one, other] = fingers.values();
    const [from, to] = [pointOf(context, one), pointOf(context, other)];
    const length = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) || 1;
    return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, length };
  }

  function land(event: PointerEvent): void {
    if (event.pointerType === 'touch' && fingers.set(event.pointerId, event).size === 2) world.input.send('letGo');
  }

  function move(event: PointerEvent): void {
    if (!fingers.has(event.pointerId)) return;
    const before = fingers.size === 2 ? span() : undefined;
    fingers.set(event.pointerId, event);
    if (!before) return;
    zoomTo(view, clamp((view.zoom * span().length) / before.length, 1, MOST_ZOOM), view.x, view.y);
    const after = span();
    zoomTo(view, view.zoom, view.x + before.x - after.x, view.y + before.y - after.y);
  }

  stage.addEventListener('pointerdown', land, { signal });
  stage.addEventListener('pointermove', move, { signal });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    stage.addEventListener(type, ({ pointerId }) => fingers.delete(pointerId), { signal });
  }
  // The surface may have changed its shape.
  context.onRefresh(() => view.zoom > 1 && zoomTo(view, view.zoom, view.x, view.y));
}
