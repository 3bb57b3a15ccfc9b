import { clamp, type Id } from 'able-ecs';
import { nameOf } from '../describe-entity.ts';
import { button, element, setText } from '../element.ts';
import { findEntities } from '../search.ts';
import type { Session } from '../session.ts';
import type { View } from '../view.ts';
import { physicsButton } from './physics-button.ts';

/** However many entities there are, only this many rows exist. Their height is in CSS pixels. */
const FOR_MOUSE = { rowCount: 6, rowHeight: 26 };
const FOR_FINGER = { rowCount: 3, rowHeight: 44 };
/** Browsers cap the height of an element. Past this, a pixel of scrolling is more than a pixel of rows. */
const TALLEST = 8_000_000;
/** A search is repeated only after this many times its own duration. */
const SEARCH_REST = 30;

/** The search box, and a list of what it finds. */
export function entityList(session: Session): View {
  const { world } = session;
  const { rowCount, rowHeight } = matchMedia('(pointer: coarse)').matches ? FOR_FINGER : FOR_MOUSE;
  const strides: Readonly<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -rowCount,
    PageDown: rowCount,
    Home: -Infinity,
    End: Infinity,
  };
  const found: Id[] = [];
  let count = 0;
  let first = 0;
  let nextSearch = 0;
  let revealed = session.selected;

  const search = element('input', { type: 'search', ariaLabel: 'Search entities', spellcheck: false });
  search.placeholder = 'Capability, -without, #id';
  const pick = button('Pick', () => session.act(() => (session.isPicking = !session.isPicking)));
  pick.title = 'Pick an entity in the picture';
  const physics = physicsButton(session);
  const total = element('p', { className: 'note' });
  const rows = Array.from({ length: rowCount }, (_, index) => {
    const row = element('div', { role: 'option', id: `row-${index}` }, element('b'), element('span'), element('i'));
    row.style.height = `${rowHeight}px`;
    row.addEventListener('click', () => choose(first + index));
    return row;
  });
  const spacer = element('div', {}, element('div', { className: 'rows' }, ...rows));
  const list = element('div', { className: 'list', role: 'listbox', ariaLabel: 'Entities', tabIndex: 0 }, spacer);
  list.style.height = `${rowCount * rowHeight}px`;

  const hiddenRows = (): number => Math.max(0, count - rowCount);
  const pixelsPerRow = (): number => Math.min(rowHeight, TALLEST / hiddenRows());

  function selectedIndex(): number {
    const { selected } = session;
    const index = selected !== null && world.isAlive(selected) ? found.indexOf(world.id(selected)) : -1;
    return index < count ? index : -1;
  }

  function choose(index: number): void {
    if (index >= 0 && index < count && world.isAlive(found[index])) session.select(world.entity(found[index]));
  }

  function showRow(row: HTMLElement, index: number, isSelected: boolean): void {
    const id = found[index];
    const isAlive = index < count && world.isAlive(id);
    const capabilities = isAlive ? world.components(id).map(({ name }) => name) : [];
    row.hidden = index >= count;
    row.className = isAlive && world.isEnabled(id) ? '' : 'off';
    Object.assign(row, { ariaSelected: `${isSelected}`, ariaPosInSet: `${index + 1}`, ariaSetSize: `${count}` });
    setText(row.children[0], row.hidden ? '' : `#${id}`);
    setText(row.children[1], isAlive ? nameOf(world, id) : '');
    setText(row.children[2], capabilities.join(' '));
    if (isSelected) list.setAttribute('aria-activedescendant', row.id);
  }

  function showRows(): void {
    const selected = selectedIndex();
    spacer.style.height = `${rowCount * rowHeight + hiddenRows() * pixelsPerRow()}px`;
    first = clamp(Math.round(list.scrollTop / pixelsPerRow()), 0, hiddenRows());
    if (revealed !== session.selected && selected >= 0) {
      first = clamp(first, selected - rowCount + 1, selected);
      list.scrollTop = first * pixelsPerRow();
    }
    revealed = session.selected;
    list.removeAttribute('aria-activedescendant');
    rows.forEach((row, index) => showRow(row, first + index, first + index === selected));
  }

  function refresh(isUrgent: boolean): void {
    const began = performance.now();
    if (isUrgent || began >= nextSearch) {
      count = findEntities(world, search.value, found);
      nextSearch = began + SEARCH_REST * (performance.now() - began);
      setText(total, `${count.toLocaleString('en-US')} of ${world.count.toLocaleString('en-US')} entities`);
    }
    physics.refresh(false);
    pick.ariaPressed = String(session.isPicking);
    showRows();
  }

  search.addEventListener('input', () => {
    list.scrollTop = 0;
    refresh(true);
  });
  search.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    choose(0);
    if (event.key === 'ArrowDown') list.focus();
  });
  list.addEventListener('scroll', showRows);
  list.addEventListener('keydown', (event) => {
    if (!Object.hasOwn(strides, event.key)) return;
    event.preventDefault();
    choose(clamp(selectedIndex() + strides[event.key], 0, count - 1));
  });
  const bar = element('div', { className: 'row' }, search, pick, physics.root);
  return { root: element('div', { className: 'stack' }, bar, list, total), refresh };
}
