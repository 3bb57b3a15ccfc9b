import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { inWorkingTree } from './checkout.ts';
import { ENGINE_ROOT } from './engine.js';

const FRAME = /^\s+at (?:async )?(?:.*? \()?((?:file:|\/|[A-Z]:\\).*):(\d+):\d+\)?$/gm;

/** Such as `src/scene.ts:12`. */
export function describePlace(file: string, line?: number | string): string {
  const path = inWorkingTree(resolve(file));
  const nearby = relative('.', path);
  return (nearby.startsWith('..') ? path : nearby) + (line === undefined ? '' : `:${line}`);
}

/** Whether a message ends in its own file and line, as the refusal of a kernel does. */
export const namesPlace = (message: string): boolean => /\.\w+:\d+\)\.?$/.test(message);

/** The innermost line of the user's own code. */
function placeOf(error: unknown, depth = 0): string | undefined {
  if (!(error instanceof Error) || depth > 10) return undefined;
  const inner = placeOf(error.cause, depth + 1);
  if (inner) return inner;
  for (const [, file, line] of (error.stack ?? '').matchAll(FRAME)) {
    const path = file.startsWith('file:') ? fileURLToPath(file) : file;
    const inEngine = path.startsWith(fileURLToPath(ENGINE_ROOT));
    if (inEngine || /node_modules|able-scene-/.test(path)) continue;
    return describePlace(path, line);
  }
  return undefined;
}

/** What was thrown and where, in place of a stack trace. */
export function describeFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : typeof error === 'string' ? error : inspect(error);
  const place = placeOf(error);
  const [reason] = message.split('\nRequire stack:');
  const text = reason.replace(/\.$/, '');
  return place && !namesPlace(text) ? `${text} (${place})` : text;
}
