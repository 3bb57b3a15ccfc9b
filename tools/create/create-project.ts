import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { AbleError } from 'able-ecs';
import { makeFolder } from '../runner/make-folder.ts';
import { packEngine } from './pack-engine.ts';
import { projectFiles, projectName, type Template } from './project-files.ts';

/** What `able create --json` prints. The paths of `engine` and `files` start at `folder`. */
export interface Project {
  readonly folder: string;
  readonly name: string;
  readonly engine: string;
  readonly files: readonly string[];
}

function demandEmpty(path: string): void {
  if (!existsSync(path)) return;
  const isFolder = statSync(path).isDirectory();
  if (isFolder && readdirSync(path).length === 0) return;
  const cause = isFolder ? 'the folder is not empty' : 'that is a file';
  throw new AbleError('FOLDER_NOT_EMPTY', `Cannot create a game in ${path}: ${cause}. Name a new or empty folder.`);
}

/** Writes all of the files or none, and never over one that exists. */
function writeAll(folder: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  const made: string[] = [];
  try {
    for (const [name, content] of files) {
      const path = join(folder, name);
      makeFolder(dirname(path), made);
      writeFileSync(path, content, { flag: 'wx' });
      made.push(path);
    }
  } catch (cause) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    const message = `Cannot create a game in ${folder}: ${(cause as Error).message}. Choose another folder.`;
    throw new AbleError('FILE_UNWRITABLE', message, { cause });
  }
}

/** Writes a template's game, with the running copy of the engine packed into it. */
export function createProject(path: string, template?: Template): Project {
  if (path === '') throw new AbleError('BAD_ARGUMENT', 'Cannot create a game: the name is empty. Name a folder.');
  const folder = resolve(path);
  demandEmpty(folder);
  const name = projectName(basename(folder));
  const tarball = packEngine();
  const engine = `vendor/${tarball.name}`;
  const files = projectFiles(name, engine, template).set(engine, tarball.bytes);
  writeAll(folder, files);
  return { folder, name, engine, files: [...files.keys()] };
}
