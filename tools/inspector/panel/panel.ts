import { CROSS, element, iconButton, setText } from '../element.ts';
import type { Session } from '../session.ts';
import type { SystemTimes } from '../time/system-times.ts';
import type { View } from '../view.ts';
import { entityDetails } from './entity-details.ts';
import { entityList } from './entity-list.ts';
import { resourceList } from './resource-list.ts';
import { systemList } from './system-list.ts';
import { tabs } from './tabs.ts';
import { timeBar } from './time-bar.ts';

/** The whole panel. `focus` puts the keyboard into it. */
export function createPanel(session: Session, times: SystemTimes, close: () => void): View & { focus(): void } {
  const time = timeBar(session);
  const pages = tabs({
    Entities: [entityList(session), entityDetails(session)],
    Resources: [resourceList(session)],
    Systems: [systemList(session, times)],
  });
  const problem = element('p', { className: 'error problem', role: 'alert' });
  const heading = element('header', {}, pages.bar, iconButton('Close the inspector', CROSS, close));
  const root = element('section', { className: 'panel', ariaLabel: 'Inspector' });
  root.append(heading, pages.root, problem, time.root);

  // The game listens on the window, and must not take these keys for play. Shortcuts still reach the page.
  root.addEventListener('keydown', (event) => event.altKey || event.stopPropagation());
  // The second click of a double click must not land on the button that has taken the first one's place.
  let clicked: Element | null = null;
  const ignoreStray = (event: MouseEvent): void => {
    if (event.detail <= 1) clicked = (event.target as Element).closest('button');
    else if (clicked?.isConnected === false) {
      event.stopPropagation();
      event.preventDefault();
    }
  };
  root.addEventListener('click', ignoreStray, { capture: true });
  return {
    root,
    focus: () => pages.bar.querySelector<HTMLElement>('[aria-selected=true]')?.focus(),
    refresh(isUrgent) {
      const hadFocus = root.matches(':focus-within');
      time.refresh(isUrgent);
      pages.refresh(isUrgent);
      setText(problem, session.problem);
      // A button that removed its own card must not drop the keyboard out of the panel.
      if (hadFocus && !root.matches(':focus-within')) pages.root.focus({ preventScroll: true });
    },
  };
}
