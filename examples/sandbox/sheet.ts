import { byId } from './element.ts';

type Sheet = 'scenes' | 'controls';

/** On a phone the picture fills the screen, and the menu or the controls come up beside it when asked for. */
export function showSheet(shown: Sheet | null): void {
  document.body.dataset.sheet = shown ?? '';
  for (const sheet of ['scenes', 'controls']) byId(`show-${sheet}`).ariaExpanded = String(sheet === shown);
  scrollTo(0, 0);
}

/** Wires the buttons that only a phone shows. */
export function addSheetButtons(): void {
  for (const sheet of ['scenes', 'controls'] as const) {
    byId(`show-${sheet}`).addEventListener('click', () =>
      showSheet(document.body.dataset.sheet === sheet ? null : sheet),
    );
  }
  byId('menu').addEventListener('click', () => showSheet(null));
}
