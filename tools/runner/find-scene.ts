import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AbleError } from 'able-ecs';
import type { Build } from './build/protocol.ts';
import { ENGINE_ROOT, MODULE_EXTENSION } from './engine.js';
import { nearest } from './nearest.ts';

/** A scene's module. */
export interface SceneFile {
  /** As the user named it. */
  readonly label: string;
  readonly path: string;
  /** For a copy of an earlier commit: the folder URLs of that copy and of the working tree. */
  readonly checkout?: { readonly copy: string; readonly original: string };
  /** Made by the first process that runs the scene, and shared by the rest. */
  build?: Promise<Build>;
}

const SCRIPT = /\.[cm]?[jt]s$/i;

/** The path of a file URL. Any other name stays as it is. */
export function pathOf(name: string | URL): string {
  return String(name).startsWith('file:') ? fileURLToPath(name) : String(name);
}

/** Whether the path names a TypeScript or JavaScript file, be it there or not. */
export const looksLikeScript = (path: string): boolean => SCRIPT.test(path);

/** Whether a regular file is there. */
export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** Every `examples/<name>/scene` of this copy of the engine, by name. */
export function bundledScenes(): SceneFile[] {
  const folder = fileURLToPath(new URL('examples', ENGINE_ROOT));
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names
    .map((label) => ({ label, path: join(folder, label, `scene${MODULE_EXTENSION}`) }))
    .filter(({ path }) => isFile(path));
}

/** The scene of a bundled name or a path. */
export function findScene(scene: string | URL): SceneFile {
  const label = pathOf(scene);
  const bundled = bundledScenes();
  const match = bundled.find((candidate) => candidate.label === label);
  if (match) return match;
  if (looksLikeScript(label) && isFile(label)) return { label, path: realpathSync(label) };

  const names = bundled.map((candidate) => candidate.label);
  const files = ['.ts', '.js', '/scene.ts', '/scene.js'].map((ending) => label + ending);
  const guess = files.find(isFile) ?? nearest(label, names);
  let reason = 'there is no such scene';
  if (existsSync(label)) reason = 'it is not a .ts or .js file';
  else if (looksLikeScript(label)) reason = 'there is no such file';
  const remedy = `Give the path of a .ts or .js file, or one of: ${names.join(', ')}.`;
  throw new AbleError(
    'UNKNOWN_SCENE',
    `Cannot run ${label}: ${reason}. ${guess ? `Did you mean ${guess}? ` : ''}${remedy}`,
  );
}
