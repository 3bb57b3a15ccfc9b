/** Makes an element. Strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Leaves equal text alone, so that a selection in it lasts and a screen reader stays quiet. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export function button(label: string, press: () => void, className = ''): HTMLButtonElement {
  const made = element('button', { type: 'button', className }, label);
  made.addEventListener('click', press);
  return made;
}

/** Gives a button a 16 × 16 picture, and the name that stands for it. */
export function setIcon(target: HTMLElement, name: string, path: string): void {
  if (target.title === name) return;
  const namespace = 'http://www.w3.org/2000/svg';
  const icon = document.createElementNS(namespace, 'svg');
  icon.setAttribute('viewBox', '0 0 16 16');
  icon.appendChild(document.createElementNS(namespace, 'path')).setAttribute('d', path);
  target.title = target.ariaLabel = name;
  target.replaceChildren(icon);
}

export function iconButton(name: string, path: string, press: () => void): HTMLButtonElement {
  const made = button('', press, 'icon');
  setIcon(made, name, path);
  return made;
}

export const CROSS = 'M4 4l8 8M12 4l-8 8';
