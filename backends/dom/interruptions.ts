/** Controls that open a pop-up of the browser's own. */
const PICKERS = 'select, input:is([type=color], [type=file], [type^=date], [type=time], [type=month], [type=week])';

/**
 * Calls `interrupt` whenever something takes the keyboard from the page, which then hears of no release. Menus, pickers
 * and drags do so with no `blur`. Call the result before each frame and step.
 */
export function watchInterruptions(interrupt: () => void, signal: AbortSignal): () => void {
  let opening: Event | undefined;
  const note = (event: Event): void => void (opening = event);
  const notePicker = (event: Event): void => {
    const [target] = event.composedPath();
    if (target instanceof HTMLElement && target.matches(PICKERS)) note(event);
  };
  for (const type of ['blur', 'pagehide']) window.addEventListener(type, interrupt, { signal });
  document.addEventListener('visibilitychange', interrupt, { signal });
  for (const type of ['contextmenu', 'dragstart']) window.addEventListener(type, note, { signal, capture: true });
  window.addEventListener('mousedown', notePicker, { signal, capture: true });

  // Only once every handler has run is it known whether anything opens.
  return () => {
    if (opening && !opening.defaultPrevented) interrupt();
    opening = undefined;
  };
}
