import { demand } from '../../src/checks/definitions.ts';

/** Adds an element. Styles are set one by one, which a strict content security policy allows. */
export function append(parent: Element, style: Partial<CSSStyleDeclaration>, text = ''): HTMLDivElement {
  const element = parent.appendChild(document.createElement('div'));
  Object.assign(element.style, style);
  element.textContent = text;
  return element;
}

export function checkContainer(container: unknown): asserts container is HTMLElement {
  demand((container as Node | null)?.nodeType === 1, 'use a container', container, 'an element of the page');
}

/** Makes a container fit to hold positioned children. Returns how to undo that. */
export function prepareContainer(container: HTMLElement): () => void {
  const { style } = container;
  const { position, aspectRatio } = style;
  const isStatic = ['static', ''].includes(getComputedStyle(container).position);
  // An empty element has no height of its own, and would show nothing.
  const isFlat = container.clientHeight === 0 && container.clientWidth > 0;
  if (isStatic) style.position = 'relative';
  if (isFlat) style.aspectRatio = '16 / 9';
  return () => {
    if (isStatic) style.position = position;
    if (isFlat) style.aspectRatio = aspectRatio;
  };
}
