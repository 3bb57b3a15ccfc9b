import { AbleError } from '../../src/checks/errors.ts';

/** The error for a file whose content is wrong. `reason` is a sentence without its full stop. */
export function badFile(path: string, reason: string, cause?: unknown): AbleError {
  const message = `Cannot read ${path}: ${reason}. Correct the file, or export it again.`;
  return new AbleError('BAD_FILE', message, cause === undefined ? undefined : { cause });
}

/** The error for a file that has more than `limit` of `what`. */
export function tooLarge(path: string, what: string, limit: number): AbleError {
  const message = `Cannot read ${path}: it exceeds the limit of ${limit} ${what}. Make it smaller, or split it.`;
  return new AbleError('LIMIT_EXCEEDED', message);
}
