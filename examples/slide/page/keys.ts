import { Pressable } from '../components.ts';
import { selectedItem } from '../items.ts';
import type { EditorContext } from './context.ts';

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const KEEPS_KEYS = 'select, select *, textarea, input[type=text], input:not([type]), #inspector *';

/** The editor's shortcuts. Text fields, lists and the inspector keep all keys, and other controls those that work them. */
export function listenToKeys({ world, stage, signal, send }: EditorContext, editCaption: () => void): void {
  function actionFor({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
    const letter = key.toLowerCase();
    const isOnSlide = target === stage || target === document.body;
    const item = selectedItem(world);
    if (Object.hasOwn(ARROWS, key)) {
      const [across, down] = ARROWS[key];
      const stride = shiftKey ? 20 : 2;
      if (!isOnSlide && !(target instanceof HTMLButtonElement)) return undefined;
      if (!altKey && !ctrlKey && !metaKey) return () => send('arrow', { across, down, stride });
      return item
        ? () => send('grow', { side: across ? 'width' : 'height', by: 2 * stride * (across + down) })
        : undefined;
    }
    if (altKey || (key.startsWith('Page') && target instanceof HTMLInputElement && target.type === 'range'))
      return undefined;
    if (ctrlKey || metaKey) {
      if (letter === 'y' || (letter === 'z' && shiftKey)) return () => send('redo');
      return letter === 'z' ? () => send('undo') : undefined;
    }
    if (key === 'PageDown' || key === 'PageUp') return () => send('turn', key === 'PageDown' ? 1 : -1);
    if (letter === 'n') return () => send('selectNext');
    if (key === 'Delete' || key === 'Backspace') return () => send('delete');
    if (key === 'Escape') return () => send('deselect');
    if (!isOnSlide || !item || key !== 'Enter') return undefined;
    return world.has(item, Pressable) ? () => send('press') : editCaption;
  }

  function onKey(event: KeyboardEvent): void {
    if (event.target instanceof Element && event.target.matches(KEEPS_KEYS)) return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  }

  // On the document, so that the page's shortcuts and the inspector's Escape come first.
  document.addEventListener('keydown', onKey, { signal, capture: true });
}
