import { byId } from './element.ts';

const CONTROLS = 'main :is(button, input, select, textarea), aside :is(button, input, select, textarea)';

/** A restart builds every control anew. This notes which has the focus, and gives a function that passes it on. */
export function rememberFocus(): () => void {
  const controls = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(CONTROLS)];
  const nameOf = (control: HTMLElement): string =>
    control.ariaLabel ?? (control.closest('label') ?? control).textContent;
  const focused = controls().find((control) => control === document.activeElement);
  const name = focused && nameOf(focused);
  return () => {
    if (document.activeElement !== document.body) return;
    controls()
      .find((control) => nameOf(control) === name)
      ?.focus({ preventScroll: true });
  };
}

/** Gives the keyboard to the scene. */
export function focusStage(): void {
  byId('stage').focus({ preventScroll: true });
}

/** A control that was worked by pointer gives the keyboard back, or the game's Space or arrows would work it again. */
export function returnFocusAfterPointer(): void {
  let isByPointer = false;
  const after = (type: string, controls: string): void => {
    const giveBack = ({ target }: Event): void => {
      if (isByPointer && target instanceof Element && target.matches(controls) && target.matches(':focus'))
        focusStage();
    };
    addEventListener(type, giveBack);
  };
  addEventListener('pointerdown', () => (isByPointer = true), { capture: true });
  addEventListener('keydown', () => (isByPointer = false), { capture: true });
  after('click', 'button, a, [type=checkbox], [type=radio], [type=range]');
  after('change', 'select, [type=color]');
}

/** Runs a change that may hide or disable the focused control, and then gives the keyboard to the scene. */
export function keepingFocus(change: () => void): void {
  const focused = document.activeElement;
  change();
  if (focused?.matches(CONTROLS) && focused.matches(':disabled, [hidden], [hidden] *')) focusStage();
}
