import type { Entity } from 'able-ecs';
import { button, element, setText } from '../element.ts';
import type { Session } from '../session.ts';
import { viewList, type View } from '../view.ts';

export const MOST_LINKS = 12;

/** A labelled row of links to other entities, hidden while there are none. */
export function relatives(session: Session, label: string, list: () => Entity[]): View {
  const caption = element('span');
  let all: Entity[] = [];
  const links = viewList(
    element('div', { className: 'links' }),
    () => all.slice(0, MOST_LINKS),
    (other) => ({ root: button(`#${session.world.id(other)}`, () => session.select(other)), refresh() {} }),
  );
  const root = element('div', { className: 'field' }, caption, links.root);
  return {
    root,
    refresh(isUrgent) {
      all = list();
      root.hidden = all.length === 0;
      setText(caption, all.length > MOST_LINKS ? `${label} (${all.length})` : label);
      links.refresh(isUrgent);
    },
  };
}
