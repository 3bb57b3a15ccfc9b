import type { Phase, Query, ScheduledSystem } from 'able-ecs';
import { element, setText } from '../element.ts';
import type { Session } from '../session.ts';
import type { SystemTimes } from '../time/system-times.ts';
import { viewList, type View } from '../view.ts';

const formatTime = (milliseconds: number | undefined): string =>
  milliseconds === undefined ? '–' : `${milliseconds.toFixed(3)} ms`;

function queryRow(query: Query): View {
  const size = element('span', { className: 'figure' });
  const terms = query.description || 'every entity';
  return {
    root: element('div', { className: 'query' }, element('span', { title: terms }, terms), size),
    refresh: () => setText(size, query.count.toLocaleString('en-US')),
  };
}

/** The systems by phase, each with a switch, its time, and the sizes of its queries. */
export function systemList(session: Session, times: SystemTimes): View {
  const { world } = session;
  const inPhase = (wanted: Phase): ScheduledSystem[] => world.systems.filter(({ phase }) => phase === wanted);
  let slowest = 0;

  function systemRow(system: ScheduledSystem): View {
    const enabled = element('input', { type: 'checkbox', ariaLabel: system.name });
    enabled.addEventListener('change', () =>
      session.act(() => session.edit(() => world.switchSystem(system.name, enabled.checked))),
    );
    const time = element('span', { className: 'figure' });
    const bar = element('div', { className: 'share' });
    const queries = viewList(element('div'), () => system.queries, queryRow);
    const heading = element('label', {}, enabled, element('span', { title: system.name }, system.name), time);
    return {
      root: element('div', { className: 'system' }, heading, bar, queries.root),
      refresh(isUrgent) {
        enabled.checked = system.enabled;
        setText(time, system.enabled ? formatTime(times.of(system)) : 'off');
        bar.style.scale = `${(times.of(system) ?? 0) / (slowest || 1)} 1`;
        queries.refresh(isUrgent);
      },
    };
  }

  function phaseCard(phase: Phase): View {
    const total = element('span', { className: 'figure' });
    const rows = viewList(element('div'), () => inPhase(phase), systemRow);
    const heading = element('header', {}, element('h3', {}, phase), total);
    return {
      root: element('section', { className: 'card' }, heading, rows.root),
      refresh(isUrgent) {
        setText(total, formatTime(inPhase(phase).reduce((sum, system) => sum + (times.of(system) ?? 0), 0)));
        rows.refresh(isUrgent);
      },
    };
  }

  const phases = (): Phase[] => world.systems.map(({ phase }) => phase);
  const cards = viewList(element('div', { className: 'stack' }), phases, phaseCard);
  return {
    root: cards.root,
    refresh(isUrgent) {
      slowest = Math.max(0, ...world.systems.map((system) => times.of(system) ?? 0));
      cards.refresh(isUrgent);
    },
  };
}
