import { messageOf } from '../../src/checks/errors.ts';
import { append } from './elements.ts';

function addPanel(container: HTMLElement, role: string, background: string): HTMLElement {
  const layout = { position: 'absolute', inset: '0', display: 'grid', placeContent: 'safe center', gap: '12px' };
  const look = { background, color: '#e8ecf4', font: '16px/1.5 system-ui, sans-serif' };
  const panel = append(container, { ...layout, ...look, padding: '24px', overflow: 'auto' });
  panel.role = role;
  panel.dataset.ableNotice = '';
  return panel;
}

/** Removes what an earlier start left in the container. */
export function clearNotices(container: HTMLElement): void {
  for (const notice of container.querySelectorAll(':scope > [data-able-notice]')) notice.remove();
}

export function showError(container: HTMLElement, title: string, error: unknown): HTMLElement {
  const panel = addPanel(container, 'alert', '#141824ee');
  append(panel, { fontSize: '20px', fontWeight: '600', color: '#ff9d8a' }, title);
  append(panel, { maxWidth: '56ch', overflowWrap: 'anywhere' }, messageOf(error));
  return panel;
}

/** A line along the bottom of the window, over any inspector, which leaves the game in view. A click dismisses it. */
export function showNote(text: string): HTMLElement {
  const look = {
    background: '#141824ee',
    color: '#ffd28a',
    font: '14px/1.5 system-ui, sans-serif',
    padding: '12px 16px',
  };
  const layout = { position: 'fixed', inset: 'auto 0 0', zIndex: '2147483647', overflowWrap: 'anywhere' };
  const note = append(document.body, { ...layout, ...look }, text);
  note.role = 'alert';
  note.onclick = () => note.remove();
  return note;
}

/** A bar that never moves back, though the total may grow. */
export function showProgress(container: HTMLElement): { set(fraction: number): void; remove(): void } {
  const panel = addPanel(container, 'status', '#141824');
  append(panel, { textAlign: 'center' }, 'Loading…');
  const bar = panel.appendChild(document.createElement('progress'));
  bar.ariaLabel = 'Loading';
  return { set: (fraction) => (bar.value = Math.max(bar.value, fraction)), remove: () => panel.remove() };
}
