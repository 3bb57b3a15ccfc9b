import type { Feed } from './feed.ts';

const PRESSABLE =
  'button, a[href], summary, [role=button], [role=checkbox], [role=switch], ' +
  'input:is([type=button], [type=submit], [type=reset], [type=checkbox], [type=color], [type=file])';
const ADJUSTABLE = 'input:is([type=range], [type=radio]), [role=slider], [role=radio], [role=tab]';
const TYPABLE = 'input, textarea, select, dialog *, [role=textbox], [role=listbox], [role=option], [role^=menu]';

interface Modifier {
  readonly flag: 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey';
  readonly codes: readonly string[];
}

const SHORTCUT_MODIFIERS: readonly Modifier[] = [
  { flag: 'ctrlKey', codes: ['ControlLeft', 'ControlRight'] },
  { flag: 'altKey', codes: ['AltLeft', 'AltRight'] },
  { flag: 'metaKey', codes: ['MetaLeft', 'MetaRight'] },
];
const MODIFIERS: readonly Modifier[] = [
  ...SHORTCUT_MODIFIERS,
  { flag: 'shiftKey', codes: ['ShiftLeft', 'ShiftRight'] },
];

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
  const isGames = (code: string): boolean => used.has(code) && feed.isHeld(code);

  /** Shortcuts and Tab stay with the browser, so that nobody is trapped. A modifier that the game uses makes none. */
  function isBrowsers(event: KeyboardEvent): boolean {
    const makesShortcut = ({ flag, codes }: Modifier): boolean => event[flag] && !codes.some(isGames);
    return event.code === 'Tab' || SHORTCUT_MODIFIERS.some(makesShortcut);
  }

  /** Windows reports one release for both Shifts, and a shortcut of the system may swallow that of any modifier. */
  function dropStaleModifiers(event: KeyboardEvent): void {
    if (!event.isTrusted || event.getModifierState('AltGraph')) return;
    for (const { flag, codes } of MODIFIERS) {
      for (const code of codes) if (!event[flag] && code !== event.code) feed.cancel(code);
    }
  }

  /** macOS reports Caps Lock as down for as long as its light is on. */
  function tapsCapsLock({ code }: KeyboardEvent): boolean {
    if (code !== 'CapsLock' || !navigator.userAgent.includes('Mac OS')) return false;
    for (const down of [true, false]) feed.button(code, down);
    return true;
  }

  function onDown(event: KeyboardEvent): void {
    const { code } = event;
    dropStaleModifiers(event);
    if (!code || event.defaultPrevented || event.isComposing || belongsToControl(event) || tapsCapsLock(event)) return;
    feed.button(code, true);
    if (used.has(code) && !isBrowsers(event)) event.preventDefault();
  }

  function onUp(event: KeyboardEvent): void {
    // Windows opens the browser's menu when Alt goes up.
    if (event.key === 'Alt' && isGames(event.code)) event.preventDefault();
    if (belongsToControl(event) || !tapsCapsLock(event)) feed.button(event.code, false);
    dropStaleModifiers(event);
    // macOS reports no release of a key that went up while Command was down.
    if (event.key === 'Meta') feed.releaseAll();
  }

  window.addEventListener('keydown', onDown, { signal });
  // Capturing, so that no handler in the page can swallow a release.
  window.addEventListener('keyup', onUp, { signal, capture: true });
}
