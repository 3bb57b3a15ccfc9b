import { clamp } from 'able-ecs';
import { element, iconButton, setIcon, setText } from '../element.ts';
import type { Session } from '../session.ts';
import type { View } from '../view.ts';

const PLAY = 'M5 3l8 5-8 5z';
const PAUSE = 'M5.5 3.5v9M10.5 3.5v9';
/** A long way is run in slices of this many milliseconds, so that a drag in a large world stays smooth. */
const SLICE = 25;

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
  /** The step that the thumb is at while the world is still on its way there. */
  let target: number | undefined;
  let timer = 0;

  function approach(wanted: number): void {
    clearTimeout(timer);
    target = wanted;
    session.travel(wanted, SLICE);
    const { position, end } = timeline;
    if (position === wanted || session.problem !== '') target = undefined;
    else {
      timer = window.setTimeout(() => {
        const isOvertaken = !game.paused || timeline.position !== position || timeline.end !== end;
        target = undefined;
        if (slider.isConnected && !isOvertaken) approach(wanted);
      });
    }
  }

  function refresh(): void {
    timeline.followRestores();
    const { start, position, end } = timeline;
    const seconds = (steps: number): string => `${(steps * game.dt).toFixed(2)} s`;
    setIcon(play, game.paused ? 'Play' : 'Pause', game.paused ? PLAY : PAUSE);
    back.ariaDisabled = String(position === start);
    Object.assign(slider, { min: `${start}`, max: `${end}`, value: `${target ?? position}` });
    setText(step, `Step ${position.toLocaleString('en-US')}`);
    setText(when, position < end ? `${seconds(end - position)} ago` : `${seconds(end - start)} kept`);
    when.className = position < end ? 'past' : '';
    slider.ariaValueText = `${step.textContent}, ${when.textContent}`;
  }

  // The range must be the present one, and hold still, before the browser works out a value from it.
  const grip = (): void => session.act(() => (game.paused = true));
  slider.addEventListener('pointerdown', grip);
  slider.addEventListener('keydown', ({ key }) => /^(?:Arrow|Page|Home|End)/.test(key) && grip());
  slider.addEventListener('input', () => approach(clamp(slider.valueAsNumber, timeline.start, timeline.end)));
  const buttons = element('div', { className: 'row' }, back, play, forward, element('p', {}, step, when));
  return { root: element('div', { className: 'time', role: 'group', ariaLabel: 'Time' }, buttons, slider), refresh };
}
