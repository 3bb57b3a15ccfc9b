import type { Entity, Field } from 'able-ecs';
import { element, iconButton, setText } from '../element.ts';
import { formatValue, parseValue } from '../field-text.ts';
import { messageOf, type Session } from '../session.ts';
import type { View } from '../view.ts';

/** A range that is wider gets no slider: one pixel would be too large a stride. */
const WIDEST_SLIDER = 10_000;

/** One field of a component or resource. */
export interface FieldBinding {
  /** Such as `Body.length`. */
  readonly path: string;
  readonly name: string;
  readonly field: Field;
  readonly get: () => unknown;
  readonly set: (value: unknown) => void;
}

interface Editing extends FieldBinding {
  readonly session: Session;
  /** Writes what `read` gives, and tells whether that was accepted. */
  readonly commit: (read: () => unknown) => boolean;
  readonly showError: (message: string) => void;
}

interface Control {
  readonly input: HTMLElement;
  readonly show: (value: unknown) => void;
}

function textBox({ session: { world }, path, field, get, commit, showError }: Editing): Control {
  const isLong = field.type === 'text' || field.type === 'data';
  const input = isLong ? element('textarea', { rows: 1 }) : element('input');
  const box: HTMLElement = input;
  Object.assign(input, { ariaLabel: path, spellcheck: false, placeholder: field.type === 'entity' ? 'none' : '' });
  let shown: unknown;
  let isTyped = false;
  const fill = (): void => {
    input.value = formatValue(world, field, (shown = get()));
    isTyped = false;
  };
  const write = (): void => {
    if (isTyped && commit(() => parseValue(world, field, input.value))) fill();
  };
  box.addEventListener('input', () => (isTyped = true));
  box.addEventListener('blur', () => {
    write();
    isTyped = false;
    shown = undefined;
  });
  box.addEventListener('keydown', (event) => {
    const { key, shiftKey } = event;
    const direction = Number(key === 'ArrowUp') - Number(key === 'ArrowDown');
    const { min, max } = field;
    if (key === 'Enter' && !shiftKey && !event.isComposing) write();
    else if (key === 'Escape' && isTyped) {
      showError('');
      fill();
    } else if (direction !== 0 && min !== undefined && max !== undefined) {
      const stride = (field.type.startsWith('f') ? Math.min(1, (max - min) / 100) : 1) * (shiftKey ? 10 : 1);
      const next = Number((Number(formatValue(world, field, get())) + direction * stride).toPrecision(15));
      if (commit(() => Math.min(Math.max(next, min), max))) fill();
    } else return;
    event.preventDefault();
  });
  return {
    input,
    show: (value) => Object.is(value, shown) || (shown !== undefined && input.matches(':focus')) || fill(),
  };
}

/** A control that is always valid, and writes as it is used. */
function picker(editing: Editing, input: HTMLInputElement | HTMLSelectElement, suffix: string): Control {
  const { session, field, path, commit } = editing;
  input.ariaLabel = path + suffix;
  input.addEventListener('input', () => commit(() => parseValue(session.world, field, input.value)));
  return {
    input,
    show(value) {
      const text = formatValue(session.world, field, value);
      if (input.value !== text && !input.matches(':active')) input.value = text;
    },
  };
}

function controlsFor(editing: Editing): Control[] {
  const { session, field, path, get, commit } = editing;
  const { type, choices, min = -Infinity, max = Infinity } = field;
  if (type === 'bool') {
    const input = element('input', { type: 'checkbox', ariaLabel: path });
    input.addEventListener('change', () => commit(() => input.checked));
    return [{ input, show: (value) => (input.checked = value === true) }];
  }
  if (choices) return [picker(editing, element('select', {}, ...choices.map((name) => new Option(name, name))), '')];
  const box = textBox(editing);
  if (type === 'color') return [picker(editing, element('input', { type: 'color' }), ' picker'), box];
  if (type === 'entity') {
    const input = iconButton(`Go to ${path}`, 'M3 8h10M9 4l4 4-4 4', () => session.select(get() as Entity | null));
    return [box, { input, show: (value) => (input.disabled = value === null) }];
  }
  if (!(max - min <= WIDEST_SLIDER)) return [box];
  const step = String(type.startsWith('f') ? (max - min) / 200 : 1);
  return [picker(editing, element('input', { type: 'range', min: `${min}`, max: `${max}`, step }), ' slider'), box];
}

/** A labelled row that shows a field of any type, edits it, and says why a value was refused. */
export function fieldEditor(session: Session, binding: FieldBinding): View {
  const { type, min, max } = binding.field;
  const error = element('p', { className: 'error', role: 'alert' });
  const showError = (message: string): void => {
    setText(error, message);
    for (const { input } of controls) input.ariaInvalid = message ? 'true' : null;
  };
  const commit = (read: () => unknown): boolean => {
    try {
      session.edit(() => binding.set(read()));
      showError('');
    } catch (cause) {
      showError(messageOf(cause));
    }
    // Later, since a box also commits when a refresh takes it off the page.
    queueMicrotask(() => session.touched.emit());
    return error.textContent === '';
  };
  const controls = controlsFor({ ...binding, session, commit, showError });
  const title = `${binding.name}: ${type}${min === undefined ? '' : `, from ${min} to ${max}`}`;
  const inputs = element('div', { className: 'inputs' }, ...controls.map(({ input }) => input));
  return {
    root: element('div', { className: 'field' }, element('span', { title }, binding.name), inputs, error),
    refresh() {
      const value = binding.get();
      for (const { show } of controls) show(value);
    },
  };
}
