import { Caption, screenToSurface, worldToScreen, type Entity, type Point } from 'able-ecs';
import { pointOf } from '../../sandbox/paused-pointer.ts';
import { Editor, Pressable, Slide } from '../components.ts';
import { itemAt } from '../hit.ts';
import { selectedItem } from '../items.ts';
import { boxOf } from '../measure.ts';
import type { EditorContext } from './context.ts';

function hex(color: number): string {
  return `#${color.toString(16).padStart(6, '0')}`;
}

/** Lets a caption be typed in where it stands, on a double click. Returns how to start that for the selection. */
export function editInPlace(context: EditorContext): () => void {
  const { world, game, stage, signal, send } = context;
  const onSurface = (point: Point): Point => screenToSurface(world.drawList, worldToScreen(world.drawList.view, point));

  function start(item: Entity | null): void {
    if (item === null || !world.has(item, Caption) || world.has(item, Pressable)) return;
    const { text, size, color, font, bold, lineHeight, anchorX } = world.get(item, Caption);
    const field = Object.assign(document.createElement('textarea'), { value: text, wrap: 'off', spellcheck: false });
    field.ariaLabel = 'Caption on the slide';
    Object.assign(field.style, {
      position: 'absolute',
      zIndex: '1',
      border: '0',
      outline: 'none',
      borderRadius: '12px',
      resize: 'none',
      overflow: 'hidden',
      minHeight: '0',
      color: hex(color),
      background: hex(world.tryGet(world.resource(Editor).slide, Slide)?.background ?? 0),
      textAlign: ['left', 'center', 'right'][Math.round(anchorX * 2)],
    });

    const fit = (): void => {
      if (!world.has(item, Caption)) return;
      const box = boxOf(world, item);
      const from = onSurface({ x: box.x - box.width / 2, y: box.y - box.height / 2 });
      const to = onSurface({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
      const shown = (size * (to.x - from.x)) / box.width;
      Object.assign(field.style, {
        left: `${from.x}px`,
        top: `${from.y}px`,
        width: `${to.x - from.x}px`,
        height: `${to.y - from.y}px`,
        padding: anchorX === 0 ? `0 0 0 ${shown / 4}px` : '0',
        font: `${bold ? 700 : 400} ${shown}px/${lineHeight} ${font}`,
      });
    };
    const stopFitting = game.afterStep.connect(fit);
    field.addEventListener('input', () =>
      send('set', { entity: item, path: 'Caption.text', value: field.value, label: 'Edit text', grows: true }),
    );
    field.addEventListener('keydown', ({ key }) => key === 'Escape' && stage.focus());
    field.addEventListener('blur', () => [stopFitting(), world.input.send('commit'), field.remove()], {
      once: true,
      signal,
    });
    signal.addEventListener('abort', () => field.remove());
    fit();
    // Beside the stage, not in it, so that its clicks are not the slide's.
    stage.after(field);
    field.focus();
    field.select();
  }

  // Not the selection: no step may have seen the two clicks yet.
  function startUnder(event: MouseEvent): void {
    const { x, y } = pointOf(context, event);
    start(itemAt(world, x, y));
  }

  stage.addEventListener('dblclick', startUnder, { signal });
  return () => start(selectedItem(world));
}
