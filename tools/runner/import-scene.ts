import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Scene } from 'able-ecs';
import { engineEntry, isBuilt } from './loader/engine.js';

function isScene(value: unknown): value is Scene {
  return typeof value === 'object' && value !== null && Reflect.get(value, Symbol.for('able-ecs.kind')) === 'scene';
}

/** `require` passes by the loader's hooks, so it needs its own way to fall back on this copy of the engine. */
async function offerEngineToRequire(): Promise<void> {
  const engine: unknown = await import(engineEntry('able-ecs') ?? 'able-ecs');
  const original: (specifier: string) => unknown = Reflect.get(Module.prototype, 'require');
  Module.prototype.require = function (this: Module, specifier: string) {
    try {
      return original.call(this, specifier);
    } catch (error) {
      if (specifier === 'able-ecs') return engine;
      throw error;
    }
  };
}

/** Every module that loads after the loader costs a trip to its thread, and a built engine needs none. */
async function preloadEngine(file: string): Promise<void> {
  let entry = 'able-ecs';
  try {
    entry = pathToFileURL(createRequire(file).resolve(entry)).href;
  } catch {
    // The scene's project has no copy, so it gets this one.
  }
  await import(entry).catch(() => {});
}

/** Imports a scene file. The scene may come from another copy of the package. */
export async function importScene(file: string): Promise<Scene> {
  if (isBuilt) await preloadEngine(file);
  await import('./loader/register.js');
  if (/\brequire\(/.test(readFileSync(file, 'utf8'))) await offerEngineToRequire();
  const exports: { default?: { default?: unknown } } = await import(pathToFileURL(file).href);
  // A module compiled to CommonJS has its default export one level down.
  const candidates: unknown[] = [exports.default, exports.default?.default];
  const scene = candidates.find(isScene);
  if (!scene) throw new Error('its default export is not a scene. Write `export default defineScene(…)`');
  return scene;
}
