import { download } from 'able-ecs/dom';
import { element, setText } from '../element.ts';
import { current } from './format.ts';
import type { Act, ButtonOptions, Live, SavedFile, Widget } from './types.ts';

export function button(label: Live<string>, press: () => unknown, options: ButtonOptions, act: Act): Widget {
  const root = element('button', `button ${options.look ?? ''}`);
  root.type = 'button';
  root.addEventListener('click', () => act(press));
  return {
    root,
    refresh() {
      setText(root, current(label));
      if (options.pressed) root.ariaPressed = String(options.pressed());
    },
  };
}

/** Opens the browser's file dialog. */
export function askForFile(accept: string, open: (file: File) => void): void {
  const input = element('input');
  input.type = 'file';
  input.accept = accept;
  input.addEventListener('change', () => input.files?.[0] && open(input.files[0]));
  input.click();
}

/** Hands a file to the browser's downloads. */
export function saveFile({ name, data }: SavedFile): void {
  download(name, typeof data === 'string' ? new TextEncoder().encode(data) : data);
}

/** The second click of a double click on a `danger` button presses nothing: neither it, nor what has taken its place. */
export function ignoreRepeatedDanger(): void {
  let wasDanger = false;
  const onClick = (event: MouseEvent): void => {
    if (event.detail <= 1) wasDanger = event.target instanceof Element && event.target.matches('.danger');
    else if (wasDanger) {
      event.stopPropagation();
      event.preventDefault();
    }
  };
  addEventListener('click', onClick, { capture: true });
}
