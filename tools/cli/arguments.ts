import { InvalidArgumentError, Option, type Command } from 'commander';
import type { KernelEngine } from 'able-ecs';
import type { WorldSettings } from '../runner/protocol.ts';
import { DEFAULT_TIMEOUT } from '../runner/scene-process.ts';

/** The options of every subcommand that runs a scene. */
export interface SceneFlags {
  readonly seed?: number;
  readonly kernels?: KernelEngine;
  readonly option?: Readonly<Record<string, unknown>>;
  readonly timeout: number;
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

/** Adds the scene argument and the options of `SceneFlags`. */
export function takeScene(command: Command): Command {
  return command
    .argument('<scene>', 'a bundled name (see `able list`), or the path of a .ts or .js file')
    .option('--seed <n>', 'the seed of world.random (default: 1)', wholeNumber())
    .addOption(new Option('--kernels <engine>', 'what runs kernels').choices(['simd', 'portable']))
    .option('--option <key=value>', 'an option of the scene, as JSON or text; can be repeated', addOption)
    .option('--timeout <seconds>', 'how long one system may run', numberBetween(0.1, 86_400), DEFAULT_TIMEOUT);
}

/** What the flags say about the world. */
export function worldSettings({ seed, kernels, option }: SceneFlags): WorldSettings {
  return { seed, kernels, options: option };
}
