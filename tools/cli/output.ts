import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { AbleError } from 'able-ecs';
import { makeFolder } from '../runner/make-folder.ts';
import { plainText } from '../runner/plain-text.ts';

export const EXIT_CHECK_FAILED = 1;
export const EXIT_BAD_INPUT = 2;

/** The option that main.ts gives every subcommand. */
export interface JsonFlag {
  readonly json?: boolean;
}

/** Prints a subcommand's result: as JSON, or as `describe` puts it for a person. */
export function print<T>(result: T, { json }: JsonFlag, describe: (result: T) => string): void {
  process.stdout.write(`${plainText(json ? JSON.stringify(result, null, 2) : describe(result).trimEnd())}\n`);
}

/** Writes a file that the user asked for, and makes its folder. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    makeFolder(dirname(path));
    writeFileSync(path, content);
  } catch (cause) {
    const message = `Cannot write ${path}: ${(cause as Error).message}. Choose another path.`;
    throw new AbleError('FILE_UNWRITABLE', message, { cause });
  }
}
