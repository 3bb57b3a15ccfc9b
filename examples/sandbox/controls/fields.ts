import { element } from '../element.ts';
import type { Act, Binding, ChoiceOptions, Widget } from './types.ts';

function labelled(kind: string, label: string, input: HTMLElement): HTMLElement {
  input.ariaLabel = label;
  return element('label', `field ${kind}`, element('span', 'label', label), input);
}

export function toggle(label: string, { get, set }: Binding<boolean>, act: Act): Widget {
  const input = Object.assign(element('input'), { type: 'checkbox' });
  input.addEventListener('change', () => act(() => set(input.checked)));
  return { root: labelled('toggle', label, input), refresh: () => void (input.checked = get()) };
}

export function color(label: string, { get, set }: Binding<number>, act: Act): Widget {
  const input = Object.assign(element('input'), { type: 'color' });
  input.addEventListener('input', () => act(() => set(Number.parseInt(input.value.slice(1), 16))));
  return {
    root: labelled('color', label, input),
    refresh() {
      const value = `#${get().toString(16).padStart(6, '0')}`;
      if (input.value !== value) input.value = value;
    },
  };
}

export function text(label: string, options: Binding<string> & { multiline?: boolean }, act: Act): Widget {
  const input = options.multiline ? element('textarea') : element('input');
  input.addEventListener('input', () => act(() => options.set(input.value)));
  return {
    root: labelled('text', label, input),
    refresh() {
      if (document.activeElement !== input) input.value = options.get();
    },
  };
}

export function select<T extends string>(label: string, options: ChoiceOptions<T>, act: Act): Widget {
  const { choices, labels } = options;
  const input = element('select', '', ...choices.map((choice) => new Option(labels?.[choice] ?? choice, choice)));
  input.addEventListener('change', () => act(() => options.set(choices[input.selectedIndex])));
  return {
    root: labelled('select', label, input),
    refresh() {
      const value = options.get();
      if (input.value !== value) input.value = value;
    },
  };
}

export function segments<T extends string>(label: string, options: ChoiceOptions<T>, act: Act): Widget {
  const { choices, labels } = options;
  const group = Object.assign(element('div', 'choices'), { role: 'radiogroup', ariaLabel: label });
  const name = crypto.getRandomValues(new Uint32Array(1)).join();
  const inputs = choices.map((choice) => {
    const input = Object.assign(element('input'), { type: 'radio', name, value: choice });
    input.addEventListener('change', () => act(() => options.set(choice)));
    group.append(element('label', '', input, labels?.[choice] ?? choice));
    return input;
  });
  return {
    root: element('div', 'field segments', element('span', 'label', label), group),
    refresh() {
      const value = options.get();
      for (const input of inputs) input.checked = input.value === value;
    },
  };
}
