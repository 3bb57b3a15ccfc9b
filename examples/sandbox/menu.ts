import { formatAddress } from './address.ts';
import type { SceneGroup } from './catalog.ts';
import { byId, element } from './element.ts';

const SVG = 'http://www.w3.org/2000/svg';

function drawIcon(path: string): SVGElement {
  const icon = document.createElementNS(SVG, 'svg');
  icon.setAttribute('viewBox', '0 0 20 20');
  icon.ariaHidden = 'true';
  icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', path);
  return icon;
}

function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Fills the menu with links. */
export function buildMenu(groups: readonly SceneGroup[]): void {
  for (const { title, entries } of groups) {
    const links = entries.map(({ name, icon }) => {
      const link = element('a', '', drawIcon(icon), capitalize(name));
      link.href = formatAddress({ name, settings: {} });
      link.dataset.scene = name;
      return link;
    });
    byId('menu').append(element('h2', '', title), ...links);
  }
}

/** Shows which scene is open: in the menu, the heading and the tab. */
export function markScene(name: string): void {
  for (const link of byId('menu').querySelectorAll('a')) {
    link.ariaCurrent = link.dataset.scene === name ? 'page' : null;
    if (link.ariaCurrent) byId('menu').scrollLeft = link.offsetLeft - innerWidth / 2;
  }
  byId('title').textContent = byId('short-title').textContent = capitalize(name);
  document.title = `${capitalize(name)} · able-ecs`;
}
