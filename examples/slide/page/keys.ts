import { Pressable } from '../components.ts';
import { selectedItem } from '../items.ts';
import type { EditorContext } from './context.ts';

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const KEEPS_KEYS = 'textarea, input[type=text], input:not([type]), #inspector *';

/** The editor's shortcuts. A text field and the inspector keep all keys, other controls Enter, and inputs the arrows. */
export function listenToKeys({ world, stage, signal, send }: EditorContext, editCaption: () => void): void {
  function actionFor({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
    const letter = key.toLowerCase();
    if (altKey) return undefined;
    if (ctrlKey || metaKey) {
      if (letter === 'y' || (letter === 'z' && shiftKey)) return () => send('redo');
      return letter === 'z' ? () => send('undo') : undefined;
    }
    if (key === 'PageDown' || key === 'PageUp') return () => send('turn', key === 'PageDown' ? 1 : -1);
    if (letter === 'n') return () => send('selectNext');
    if (key === 'Delete' || key === 'Backspace') return () => send('delete');
    if (key === 'Escape') return () => send('deselect');
    const isOnSlide = target === stage || target === document.body;
    const item = selectedItem(world);
    if (isOnSlide && item && key === 'Enter') return world.has(item, Pressable) ? () => send('press') : editCaption;
    if (!Object.hasOwn(ARROWS, key) || !(isOnSlide || target instanceof HTMLButtonElement)) return undefined;
    const [across, down] = ARROWS[key];
    return () => send('arrow', { across, down, stride: shiftKey ? 20 : 2 });
  }

  function onKey(event: KeyboardEvent): void {
    if (event.target instanceof Element && event.target.matches(KEEPS_KEYS)) return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  }

  addEventListener('keydown', onKey, { signal, capture: true });
}
