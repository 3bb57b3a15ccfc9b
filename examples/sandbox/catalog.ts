/// <reference types="vite/client" />
import { AbleError, type Scene } from 'able-ecs';
import type { Panel } from './panel.ts';

/** The menu: groups of scenes in order, each scene with the path of a 20 × 20 icon. */
const MENU: Record<string, Record<string, string>> = {
  Capabilities: {
    animals: 'M5 10c3-6 10-6 13 0-3 6-10 6-13 0L2 6.5v7zM14 9.5h.01',
    slide: 'M3 4h14v10H3zM7 17l3-3 3 3M6.5 8h7M6.5 10.5h4',
    shapes: 'M10 2.5l4 6H6zM3 12h5.5v5.5H3zM14.5 12a2.8 2.8 0 1 0 .01 0',
    mesh: 'M3 3h14v14H3zM3 10h14M10 3v14M3 10l7-7M10 17l7-7',
    devices: 'M6 6h8v8H6zM8 3v3M12 3v3M8 14v3M12 14v3M3 8h3M3 12h3M14 8h3M14 12h3',
    search: 'M9 3a6 6 0 1 0 .01 0M13.5 13.5l4 4',
  },
  Time: { rollback: 'M3.5 4v4h4M3.8 8a6.5 6.5 0 1 1 .2 4.5M10 7v3.5l2 1.5' },
  Games: {
    breakout: 'M3 4h3M8.5 4h3M14 4h3M3 7h3M14 7h3M7 17h6M11 11a1 1 0 1 0 .01 0',
    platformer: 'M2 17h5v-4h5V9h6M14.5 9V2.5L18 4l-3.5 1.5',
    adventure: 'M17 3l-.5 3.5L9 14l-3-3 7.5-7.5zM4 9.5l6.5 6.5M7 13l-4 4',
    catapult: 'M2 17h16M4 17l3-4 3 4M7 13L4 6M8 4.5c2-1.5 4-1.5 5.5 0M13 17v-7h4v7M12.5 10L15 7l2.5 3',
    swarm:
      'M10 7.5a2.5 2.5 0 1 0 .01 0M4 4l1.5 1.5M16 4l-1.5 1.5M4 16l1.5-1.5M16 16l-1.5-1.5M10 2v1M10 17v1M2 10h1M17 10h1',
  },
};
const OTHER_ICON = 'M6 4l10 6-10 6z';

const scenes = import.meta.glob<{ default?: Scene }>('../*/scene.ts');
const panels = import.meta.glob<{ default?: Panel }>(['../*/panel.ts', '!../sandbox/*']);

/** A heading of the menu, and what stands under it. */
export interface SceneGroup {
  readonly title: string;
  readonly entries: readonly { name: string; icon: string }[];
}

/** The scenes that exist. Those that the menu does not list come last. */
export function listScenes(): SceneGroup[] {
  const found = Object.keys(scenes).map((path) => path.split('/')[1]);
  const listed = Object.values(MENU).flatMap((icons) => Object.keys(icons));
  const others = found.filter((name) => !listed.includes(name)).map((name) => [name, OTHER_ICON] as const);
  return Object.entries({ ...MENU, More: Object.fromEntries(others) })
    .map(([title, icons]) => ({
      title,
      entries: Object.entries(icons)
        .filter(([name]) => found.includes(name))
        .map(([name, icon]) => ({ name, icon })),
    }))
    .filter(({ entries }) => entries.length > 0);
}

/** Fetches the code of a scene, and of its panel if it has one. */
export async function importScene(name: string): Promise<{ scene: Scene; panel?: Panel }> {
  const loadScene = scenes[`../${name}/scene.ts`];
  if (!loadScene) throw new AbleError('UNKNOWN_SCENE', `There is no scene called "${name}". Choose one from the menu.`);
  const [{ default: scene }, panel] = await Promise.all([loadScene(), panels[`../${name}/panel.ts`]?.()]);
  if (typeof scene?.createWorld !== 'function') {
    throw new AbleError('BAD_SCENE', `Cannot run examples/${name}/scene.ts. Export the scene as its default.`);
  }
  return { scene, panel: panel?.default };
}
