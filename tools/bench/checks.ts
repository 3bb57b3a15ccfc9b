import { figure } from '../runner/table.ts';
import type { BenchFailure, BenchReport, BenchRun, SystemResult } from './report.ts';
import { changeText } from './reports/figures.ts';
import { powerOf } from './statistics.ts';

const atSize = (size: number | null): string => (size === null ? '' : ` at size ${figure(size)}`);

/** The row of the code that runs outside any system. */
export const BETWEEN_SYSTEMS = '(between systems)';

/** The garbage that a system may make in a step, or for null the code between systems. Null is no limit. */
export function bytesAllowed(
  { maxBytes, maxBytesFor = {} }: BenchReport['limits'],
  system: string | null,
): number | null {
  const row = system ?? BETWEEN_SYSTEMS;
  return Object.hasOwn(maxBytesFor, row) ? maxBytesFor[row] : maxBytes;
}

/** Whatever is beyond a limit. */
export function failuresOf(
  systems: readonly SystemResult[],
  runs: readonly BenchRun[],
  limits: BenchReport['limits'],
): BenchFailure[] {
  const slow = systems.flatMap(({ name, size, change }): BenchFailure[] => {
    if (change?.verdict !== 'slower') return [];
    const message = `${name} is slower${atSize(size)}: ${changeText(change)}, and the limit is ${limits.maxSlowdown}%.`;
    return [{ check: 'slowdown', system: name, size, message }];
  });
  const allocations = [
    ...systems.map(({ name, size, bytesPerStep }) => ({ system: name, size, bytes: bytesPerStep ?? 0 })),
    ...runs.map(({ size, bytesBetweenSystems }) => ({ system: null, size, bytes: bytesBetweenSystems })),
  ];
  const wasteful = allocations.flatMap(({ system, size, bytes }): BenchFailure[] => {
    const maxBytes = bytesAllowed(limits, system);
    if (maxBytes === null || bytes <= maxBytes) return [];
    const amount = `${figure(bytes)} bytes of garbage a step${atSize(size)}`;
    const message = `${system ?? 'The code between systems'} makes ${amount}, and the limit is ${figure(maxBytes)}.`;
    return [{ check: 'garbage', system, size, message }];
  });
  return [...slow, ...wasteful];
}

/** The comparisons that stayed open. */
export function warningsOf(systems: readonly SystemResult[]): string[] {
  return systems.flatMap(({ name, size, change }) => {
    if (change?.verdict !== 'unclear') return [];
    const remedy = 'Raise --max-time, or use a quieter machine.';
    return [
      `Too noisy to tell whether ${name} is slower beyond the limit${atSize(size)}: ${changeText(change)}. ${remedy}`,
    ];
  });
}

/** A game that sits on its title screen would pass any check. */
export function unplayedOf(systems: readonly SystemResult[]): string[] {
  const idle = systems.filter(({ time, change }) => time === null && change?.verdict !== 'removed');
  if (idle.length === 0) return [];
  const names = [...new Set(idle.map(({ name }) => name))].join(', ');
  return [`Not measured, because they never ran: ${names}. If the scene waits for a player, pass --tap or --replay.`];
}

/** A limit of its own for a system that the scene lacks. */
export function unmatchedOf(systems: readonly SystemResult[], { maxBytesFor = {} }: BenchReport['limits']): string[] {
  return Object.keys(maxBytesFor)
    .filter((row) => row !== BETWEEN_SYSTEMS && !systems.some(({ name }) => name === row))
    .map((row) => `There is a limit on the garbage of ${row}, but no such system. Name it as the table does.`);
}

/** A scene that does not read `options.size` would seem to grow not at all. */
export function unsizedOf(runs: readonly BenchRun[]): string[] {
  if (runs.length < 2 || runs.some(({ entities }) => entities !== runs[0].entities)) return [];
  return ['Every size gave the same number of entities. Check that the scene reads options.size.'];
}

/** How each system's time follows the size. */
export function growthOf(systems: readonly SystemResult[]): BenchReport['growth'] {
  return [...new Set(systems.map(({ name }) => name))].flatMap((name) => {
    const points = systems.flatMap((system) =>
      system.name === name && system.size && system.time ? [{ x: system.size, y: system.time.medianNs }] : [],
    );
    return points.length < 2 ? [] : [{ name, exponent: Math.round(powerOf(points) * 100) / 100 }];
  });
}
