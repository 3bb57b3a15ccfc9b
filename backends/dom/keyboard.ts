import type { Feed } from './feed.ts';

const PRESSABLE =
  'button, a[href], summary, [role=button], [role=checkbox], [role=switch], ' +
  'input:is([type=button], [type=submit], [type=reset], [type=checkbox], [type=color], [type=file])';
const ADJUSTABLE = 'input:is([type=range], [type=radio]), [role=slider], [role=radio], [role=tab]';
const TYPABLE = 'input, textarea, select, dialog *, [role=textbox], [role=listbox], [role=option], [role^=menu]';

/** A field takes every key. A button or slider takes only those that work it, so that clicking one does not end play. */
function belongsToControl(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches(PRESSABLE) && !target.closest('dialog')) return /^Space$|Enter$/.test(event.code);
  if (target.matches(ADJUSTABLE)) return /^(?:Arrow|Page|Home|End|Space)/.test(event.code);
  return target.isContentEditable || target.matches(TYPABLE);
}

/** Keys are named by their `code`, which is their place on the keyboard whatever its layout. */
export function listenToKeys(feed: Feed, used: ReadonlySet<string>, signal: AbortSignal): void {
  const onDown = (event: KeyboardEvent): void => {
    const { code } = event;
    if (!code || event.defaultPrevented || event.isComposing || belongsToControl(event)) return;
    // Shortcuts and Tab stay with the browser, so that nobody is trapped in the game.
    const isBrowsers = event.ctrlKey || event.metaKey || event.altKey || code === 'Tab';
    if (used.has(code) && !isBrowsers) event.preventDefault();
    feed.button(code, true);
  };
  const onUp = ({ code, key }: KeyboardEvent): void => {
    // macOS reports no release of a key that went up while Command was down.
    if (key === 'Meta') feed.releaseAll();
    else feed.button(code, false);
  };
  window.addEventListener('keydown', onDown, { signal });
  // Capturing, so that no handler in the page can swallow a release.
  window.addEventListener('keyup', onUp, { signal, capture: true });
}
