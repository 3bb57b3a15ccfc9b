import { element, setText } from '../element.ts';
import { askForFile, button, saveFile } from './buttons.ts';
import { color, segments, select, text, toggle } from './fields.ts';
import { current, formatNumber } from './format.ts';
import { slider } from './slider.ts';
import type { Act, ControlOptions, Controls, Live, Widget } from './types.ts';

/** Controls, as their owner sees them. */
export interface OwnedControls extends Controls {
  /** Asks every visible control for its value again. */
  refresh(): void;
}

function words(root: HTMLElement, content: Live<string>): Widget {
  return { root, refresh: () => setText(root, current(content)) };
}

function readout(label: Live<string>, get: () => string | number): Widget {
  const name = element('span', 'label');
  const shown = element('span', 'value');
  return {
    root: element('div', 'field readout', name, shown),
    refresh() {
      const value = get();
      setText(name, current(label));
      setText(shown, typeof value === 'number' ? formatNumber(value) : value);
    },
  };
}

/** Lets controls be appended to an element. */
export function createControls(container: HTMLElement, act: Act): OwnedControls {
  const refreshers: (() => void)[] = [];

  function add({ root, refresh }: Widget, { when, enabled, hint }: ControlOptions = {}): HTMLElement {
    if (hint) root.title = hint;
    container.append(root);
    refreshers.push(() => {
      const isShown = when?.() ?? true;
      root.toggleAttribute('hidden', !isShown);
      if (!isShown) return;
      refresh?.();
      if (!enabled) return;
      const isDisabled = !enabled();
      const isOne = root.matches('button, fieldset');
      const parts = isOne ? [root] : root.querySelectorAll('input, select, textarea');
      for (const part of parts) part.toggleAttribute('disabled', isDisabled);
    });
    return root;
  }

  function nest(className: string, options?: ControlOptions, title?: Live<string>): Controls {
    const root = element('fieldset', className);
    const legend = title === undefined ? undefined : words(root.appendChild(element('legend')), title);
    const inner = createControls(root, act);
    const refresh = (): void => {
      legend?.refresh?.();
      inner.refresh();
    };
    add({ root, refresh }, options);
    return inner;
  }

  return {
    element: container,
    refresh: () => refreshers.forEach((refresh) => refresh()),
    section: (title, options) => nest('section', options, title),
    group: (options) => nest('group', options),
    row: (options) => nest('row', options),
    button: (label, press, options = {}) => add(button(label, press, options, act), options),
    toggle: (label, options) => add(toggle(label, options, act), options),
    slider: (label, options) => add(slider(label, options, act), options),
    select: (label, options) => add(select(label, options, act), options),
    segments: (label, options) => add(segments(label, options, act), options),
    color: (label, options) => add(color(label, options, act), options),
    text: (label, options) => add(text(label, options, act), options),
    readout: (label, get, options) => add(readout(label, get), options),
    note: (content, options) => add(words(element('p', 'note'), content), options),
    output: (get, options) => add(words(element('output', 'output'), get), options),
    openFile(label, open, options = {}) {
      const ask = (): void => askForFile(options.accept ?? '', (file) => act(() => open(file)));
      return add(button(label, ask, options, act), options);
    },
    download(label, make, options = {}) {
      const save = async (): Promise<void> => saveFile(await make());
      return add(button(label, save, options, act), options);
    },
  };
}
