// The process that runs Vite. A project's config may print, hang or change the environment, and a measured process
// must not have held a bundler.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Rolldown } from 'vite';
import { describeFailure, describePlace, namesPlace } from '../describe-failure.ts';
import type { Answer } from '../protocol.ts';
import { buildScenes } from './build-scenes.ts';
import type { BuildRequest } from './protocol.ts';

const working = process.cwd();

/** The line that holds what an error quotes. The bundler counts lines after it has stripped the types. */
function lineNaming(reason: string, path: string): number | undefined {
  const [, name] = /['"](.+?)['"]/.exec(reason) ?? [];
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
  return lines.findIndex((line) => line.split(/[\s'"`{},]/).includes(name)) + 1 || undefined;
}

/** The first of a build's errors, without the picture of the source that comes with it. */
function describeBuildFailure(thrown: unknown): string {
  const project = process.cwd();
  process.chdir(working);
  if (!(thrown instanceof Error)) return describeFailure(thrown);
  const [error = thrown] = (thrown as { errors?: Error[] }).errors ?? [];
  const { id, loc, code } = error as Rolldown.RolldownError;
  const text = stripVTControlCharacters(error.message);
  const framed = /╭─\[ ?(.+):(\d+):\d+ ?\]/.exec(text);
  const [file, line] = [loc?.file ?? id ?? framed?.[1], loc?.line ?? framed?.[2]];
  const [reason] = text.replace(/^(?:\[[\w:-]+\]:? |Error: )+/, '').split('\n');
  if (file === undefined || namesPlace(reason)) return describeFailure(Object.assign(error, { message: reason }));
  const path = resolve(project, file.split('?')[0]);
  const isLinking = /^(?:UNRESOLVED_IMPORT|MISSING_EXPORT)$/.test(code ?? '');
  return `${reason.replace(/\.$/, '')} (${describePlace(path, isLinking ? lineNaming(reason, path) : line)})`;
}

const answer = (message: Answer) => process.send?.(message);
const fail = (error: unknown) => answer({ failure: describeBuildFailure(error) });

// A test runner's setting would make this a development build.
if ((process.env.NODE_ENV ?? 'test') === 'test') process.env.NODE_ENV = 'production';
process.on('uncaughtException', fail);
process.on('disconnect', () => process.exit());
process.once('message', (request: BuildRequest) => void buildScenes(request).then((value) => answer({ value }), fail));
