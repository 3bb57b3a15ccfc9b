import { element, iconButton, setIcon, setText, type View } from '../element.ts';
import type { Session } from '../session.ts';

const PLAY = 'M5 3l8 5-8 5z';
const PAUSE = 'M5.5 3.5v9M10.5 3.5v9';

/** Pausing, single steps, and the timeline. */
export function timeBar(session: Session): View {
  const { game, timeline } = session;
  const back = iconButton('One step back', 'M4 3.5v9M12 4L7 8l5 4z', () => session.travel(timeline.position - 1));
  const play = iconButton('Pause', PAUSE, () => session.act(() => (game.paused = !game.paused)));
  const forward = iconButton('One step forward', 'M12 3.5v9M4 4l5 4-5 4z', () => {
    if (timeline.position < timeline.end) return session.travel(timeline.position + 1);
    session.act(() => {
      game.paused = true;
      game.step();
    });
  });
  const slider = element('input', { type: 'range', ariaLabel: 'Timeline' });
  const step = element('b');
  const when = element('span');

  function refresh(): void {
    timeline.followRestores();
    const { start, position, end } = timeline;
    const seconds = (steps: number): string => `${(steps * game.dt).toFixed(2)} s`;
    setIcon(play, game.paused ? 'Play' : 'Pause', game.paused ? PLAY : PAUSE);
    back.ariaDisabled = String(position === start);
    Object.assign(slider, { min: `${start}`, max: `${end}`, value: `${position}` });
    setText(step, `Step ${position.toLocaleString('en-US')}`);
    setText(when, position < end ? `${seconds(end - position)} ago` : `${seconds(end - start)} kept`);
    when.className = position < end ? 'past' : '';
    slider.ariaValueText = `${step.textContent}, ${when.textContent}`;
  }

  // The range must be the present one, and hold still, before the browser works out a value from it.
  const grip = (): void => session.act(() => (game.paused = true));
  slider.addEventListener('pointerdown', grip);
  slider.addEventListener('keydown', ({ key }) => /^(?:Arrow|Page|Home|End)/.test(key) && grip());
  slider.addEventListener('input', () => session.travel(Math.max(slider.valueAsNumber, timeline.start)));
  const buttons = element('div', { className: 'row' }, back, play, forward, element('p', {}, step, when));
  return { root: element('div', { className: 'time', role: 'group', ariaLabel: 'Time' }, buttons, slider), refresh };
}
