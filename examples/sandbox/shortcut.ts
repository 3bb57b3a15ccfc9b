import type { ButtonOptions, Controls, Live } from './controls/types.ts';
import type { Visit } from './visit.ts';

/** Adds a button that Alt and a letter also press. Plain keys belong to the scene. */
export function addShortcut(
  row: Controls,
  { signal }: Visit,
  letter: string,
  label: Live<string>,
  run: () => unknown,
  options: ButtonOptions = {},
): HTMLElement {
  const button = row.button(label, run, { ...options, hint: `Alt+${letter}` });
  button.ariaKeyShortcuts = `Alt+${letter}`;
  const onKey = (event: KeyboardEvent): void => {
    // On some keyboards, Alt and a letter types a character.
    const [target] = event.composedPath();
    const isTyping = target instanceof Element && target.matches('.text input, textarea');
    if (!event.altKey || event.ctrlKey || event.metaKey || event.code !== `Key${letter}` || isTyping) return;
    event.preventDefault();
    // A held key only repeats steps.
    if (!event.repeat || letter === 'S') button.click();
  };
  // Capturing, so that the game sees that the key is taken.
  addEventListener('keydown', onKey, { signal, capture: true });
  return button;
}
