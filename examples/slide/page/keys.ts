import { Position } from 'able-ecs';
import type { PanelContext } from '../../sandbox/panel.ts';
import { Delete, Move } from '../commands.ts';
import { Editor, Pressable } from '../components.ts';
import { press, selectedItem, selectNext } from '../items.ts';
import { showSlide, slideIndex } from '../slides.ts';
import { endGesture, gesture, redo, undo } from '../undo.ts';

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The editor's shortcuts. A text field keeps all of its keys, and other controls keep the arrows and Enter. */
export function listenToKeys({ world, stage, signal }: PanelContext, editCaption: () => void): void {
  function actionFor({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
    const letter = key.toLowerCase();
    if (altKey) return undefined;
    if (ctrlKey || metaKey) {
      if (letter === 'y' || (letter === 'z' && shiftKey)) return () => redo(world);
      return letter === 'z' ? () => undo(world) : undefined;
    }
    const item = selectedItem(world);
    const turn = (by: number) => () => showSlide(world, slideIndex(world) + by);
    if (key === 'PageDown' || key === 'PageUp') return turn(key === 'PageDown' ? 1 : -1);
    if (letter === 'n') return () => selectNext(world);
    if (item && (key === 'Delete' || key === 'Backspace')) return () => Delete.bind(world)(item);
    if (item && key === 'Escape') return () => (world.resource(Editor).selected = null);
    if (target !== stage && target !== document.body) return undefined;
    if (item && key === 'Enter') return world.has(item, Pressable) ? () => press(world, item) : editCaption;
    if (!Object.hasOwn(ARROWS, key)) return undefined;
    const [across, down] = ARROWS[key];
    if (item === null) return turn(across + down);
    const { x, y } = world.get(item, Position);
    const stride = shiftKey ? 20 : 2;
    return () =>
      gesture(world, 'Nudge', () => Move.bind(world)(item, { x: x + across * stride, y: y + down * stride }));
  }

  function onKey(event: KeyboardEvent): void {
    if (event.target instanceof Element && event.target.matches('textarea, input[type=text], input:not([type])'))
      return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    if (!Object.hasOwn(ARROWS, event.key)) endGesture(world);
    action();
  }

  addEventListener('keydown', onKey, { signal, capture: true });
}
