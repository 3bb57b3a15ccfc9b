import { pathToFileURL } from 'node:url';
import type { Scene } from 'able-ecs';

function isScene(value: unknown): value is Scene {
  return typeof value === 'object' && value !== null && Reflect.get(value, Symbol.for('able-ecs.kind')) === 'scene';
}

/** Imports a built scene. It may come from another copy of the package. */
export async function importScene(file: string): Promise<Scene> {
  const exports: { default?: { default?: unknown } } = await import(pathToFileURL(file).href);
  // A module compiled to CommonJS has its default export one level down.
  const candidates: unknown[] = [exports.default, exports.default?.default];
  const scene = candidates.find(isScene);
  if (!scene) throw new Error('its default export is not a scene. Write `export default defineScene(…)`');
  return scene;
}
