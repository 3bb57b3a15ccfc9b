import { element, setText } from '../element.ts';
import { formatNumber } from './format.ts';
import type { Act, SliderOptions, Widget } from './types.ts';

const LOGARITHMIC_STEPS = 100;

export function slider(label: string, options: SliderOptions, act: Act): Widget {
  const { min, max, logarithmic, format = formatNumber } = options;
  const input = element('input');
  const shown = element('span', 'value');
  const root = element('label', 'field slider', element('span', 'label', label), shown, input);
  const [first, last] = logarithmic ? [0, LOGARITHMIC_STEPS] : [min, max];
  const step = logarithmic ? 1 : (options.step ?? (max - min) / 100);
  Object.assign(input, { type: 'range', min: first, max: last, step, ariaLabel: label });
  let isHeld = false;

  function chosen(): number {
    if (!logarithmic) return input.valueAsNumber;
    if (input.valueAsNumber === last) return max;
    const exact = min * (max / min) ** (input.valueAsNumber / last);
    return Math.min(max, Math.max(min, Math.round(Number(exact.toPrecision(2)))));
  }

  function show(value: number): void {
    setText(shown, format(value));
    input.ariaValueText = shown.textContent;
    input.style.setProperty('--filled', `${(100 * (input.valueAsNumber - first)) / (last - first)}%`);
  }

  input.addEventListener('input', () => {
    isHeld = options.onRelease === true;
    if (isHeld) show(chosen());
    else act(() => options.set(chosen()));
  });
  input.addEventListener('change', () => {
    isHeld = false;
    if (options.onRelease) act(() => options.set(chosen()));
  });
  input.addEventListener('blur', () => (isHeld = false));

  return {
    root,
    refresh() {
      if (isHeld) return;
      const value = options.get();
      // Several places of a logarithmic slider can mean one value. Snapping back would trap the arrow keys.
      if (value !== chosen()) {
        input.valueAsNumber = logarithmic ? (last * Math.log(Math.max(min, value) / min)) / Math.log(max / min) : value;
      }
      show(value);
    },
  };
}
