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
