import { button, element } from '../element.ts';
import type { View } from '../view.ts';

/** Shows one page of views at a time, and refreshes only that. `bar` holds the tabs, and `root` the page. */
export function tabs(pages: Readonly<Record<string, readonly View[]>>): View & { readonly bar: HTMLElement } {
  const names = Object.keys(pages);
  const root = element('div', { className: 'page', role: 'tabpanel', tabIndex: -1 });
  const buttons = names.map((name, index) =>
    Object.assign(
      button(name, () => choose(index)),
      { role: 'tab' },
    ),
  );
  const bar = element('div', { role: 'tablist' }, ...buttons);
  let chosen = 0;

  function refresh(isUrgent: boolean): void {
    for (const view of pages[names[chosen]]) view.refresh(isUrgent);
  }

  function show(index: number): void {
    chosen = index;
    for (const [place, tab] of buttons.entries()) {
      tab.ariaSelected = String(place === index);
      tab.tabIndex = place === index ? 0 : -1;
    }
    root.ariaLabel = names[index];
    root.replaceChildren(...pages[names[index]].map((view) => view.root));
    root.scrollTop = 0;
  }

  function choose(index: number): void {
    show(index);
    buttons[index].focus();
    refresh(true);
  }

  bar.addEventListener('keydown', ({ key }) => {
    const direction = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (direction !== 0) choose((chosen + direction + names.length) % names.length);
  });
  show(0);
  return { root, bar, refresh };
}
