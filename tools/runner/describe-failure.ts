import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { inWorkingTree } from './checkout.ts';
import { ENGINE_ROOT } from './loader/engine.js';

const FRAME = /^\s+at (?:async )?(?:.*? \()?((?:file:|\/|[A-Z]:\\).*):(\d+):\d+\)?$/gm;

/** The innermost line of the user's own code. */
function placeOf(error: unknown, depth = 0): string | undefined {
  if (!(error instanceof Error) || depth > 10) return undefined;
  const inner = placeOf(error.cause, depth + 1);
  if (inner) return inner;
  for (const [, file, line] of (error.stack ?? '').matchAll(FRAME)) {
    const path = file.startsWith('file:') ? fileURLToPath(file) : file;
    const inEngine = path.startsWith(fileURLToPath(ENGINE_ROOT));
    if (inEngine || path.includes('node_modules')) continue;
    const nearby = relative('.', inWorkingTree(path));
    return `${nearby.startsWith('..') ? inWorkingTree(path) : nearby}:${line}`;
  }
  return undefined;
}

/** What was thrown and where, in place of a stack trace. */
export function describeFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : typeof error === 'string' ? error : inspect(error);
  const place = placeOf(error);
  const [reason] = message.split('\nRequire stack:');
  return reason.replace(/\.$/, '') + (place ? ` (${place})` : '');
}
