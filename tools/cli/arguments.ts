import { InvalidArgumentError, Option, type Command } from 'commander';
import type { KernelEngine } from 'able-ecs';
import type { WorldSettings } from '../runner/protocol.ts';
import { DEFAULT_TIMEOUT } from '../runner/scene-process.ts';

/** The options of every subcommand that starts a scene's process. */
export interface ProcessFlags {
  readonly kernels?: KernelEngine;
  readonly timeout: number;
}

/** The options of a subcommand that also chooses how the world is made. */
export interface SceneFlags extends ProcessFlags {
  readonly seed?: number;
  readonly option?: Readonly<Record<string, unknown>>;
}

const toNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text));

/** A parser of whole numbers from `min` up. */
export function wholeNumber(min = -Infinity): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (Number.isSafeInteger(value) && value >= min) return value;
    throw new InvalidArgumentError(`Give a whole number${min === -Infinity ? '' : `, ${min} or more`}.`);
  };
}

/** A parser of numbers in a range. */
export function numberBetween(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  };
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function addOption(text: string, earlier: object = {}): object {
  const split = text.indexOf('=');
  if (split < 1) throw new InvalidArgumentError('Write it as key=value, such as size=1000.');
  return { ...earlier, [text.slice(0, split)]: jsonOrText(text.slice(split + 1)) };
}

/** Adds the options of `ProcessFlags`. */
export function takeProcessFlags(command: Command): Command {
  return command
    .addOption(new Option('--kernels <engine>', 'what runs kernels').choices(['simd', 'portable']))
    .option('--timeout <seconds>', 'how long one system may run', numberBetween(0.1, 86_400), DEFAULT_TIMEOUT);
}

/** Adds the scene argument and the options of `SceneFlags`. */
export function takeScene(command: Command): Command {
  command
    .argument('<scene>', 'a bundled name (see `able list`), or the path of a .ts or .js file')
    .option('--seed <n>', 'the seed of world.random (default: 1)', wholeNumber())
    .option('--option <key=value>', 'an option of the scene, as JSON or text; can be repeated', addOption);
  return takeProcessFlags(command);
}

/** What the flags say about the world. */
export function worldSettings({ seed, kernels, option }: SceneFlags): WorldSettings {
  return { seed, kernels, options: option };
}
