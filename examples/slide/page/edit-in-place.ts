import { Caption, screenToSurface } from 'able-ecs';
import type { PanelContext } from '../../sandbox/panel.ts';
import { Retype } from '../commands.ts';
import { Editor, Pressable, Slide } from '../components.ts';
import { selectedItem } from '../items.ts';
import { Box, measure } from '../measure.ts';
import { endGesture, gesture } from '../undo.ts';

function hex(color: number): string {
  return `#${color.toString(16).padStart(6, '0')}`;
}

/** Lets the selected caption be typed in where it stands, on a double click. Returns how to start that otherwise. */
export function editInPlace({ world, stage, signal }: PanelContext): () => void {
  const retype = Retype.bind(world);
  const box = new Box();

  function start(): void {
    const item = selectedItem(world);
    if (!retype.supports(item) || world.has(item, Pressable)) return;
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
      measure.bind(world)(item, box);
      const from = screenToSurface(world.drawList, { x: box.x - box.width / 2, y: box.y - box.height / 2 });
      const to = screenToSurface(world.drawList, { x: box.x + box.width / 2, y: box.y + box.height / 2 });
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
    field.addEventListener('input', () => {
      if (!retype.supports(item)) return;
      gesture(world, 'Edit text', () => retype(item, { text: field.value }));
      fit();
    });
    field.addEventListener('keydown', ({ key }) => key === 'Escape' && stage.focus());
    field.addEventListener('blur', () => [endGesture(world), field.remove()], { once: true, signal });
    signal.addEventListener('abort', () => field.remove());
    fit();
    // Beside the stage, not in it, so that its clicks are not the slide's.
    stage.after(field);
    field.focus();
    field.select();
  }

  stage.addEventListener('dblclick', start, { signal });
  return start;
}
