import { recordReplay, type Recording } from 'able-ecs';
import { download } from 'able-ecs/dom';
import { formatNumber } from './controls/format.ts';
import type { Controls } from './controls/types.ts';
import type { Visit } from './visit.ts';

/** Hashing takes time in proportion to the entities. Beyond this many, not every step is hashed. */
const ENTITIES_HASHED_EACH_STEP = 5000;

/** Holds the last recording, which outlasts its world. */
export interface Shelf {
  last?: { readonly name: string; readonly recording: Pick<Recording, 'steps' | 'bytes'>; downloadedSteps: number };
}

/** Whether leaving the page would lose recorded steps. */
export function hasUnsavedSteps({ last }: Shelf): boolean {
  return last !== undefined && last.recording.steps > last.downloadedSteps;
}

/** Adds recording and downloading a replay. Returns what to call when the world is changed by anything but input. */
export function addRecorder(row: Controls, visit: Visit): (reason: string) => void {
  const { game, scene, messages, shelf, signal } = visit;
  const { world } = game;
  const switchedOff = (): string[] =>
    world.systems.filter(({ enabled, phase }) => !enabled && phase !== 'draw').map(({ name }) => name);
  const offAtFirst = switchedOff();
  let recording: Recording | undefined;
  const length = (steps: number): string => `${formatNumber(steps)} ${steps === 1 ? 'step' : 'steps'}`;

  function start(): void {
    const off = switchedOff().filter((name) => !offAtFirst.includes(name));
    if (off.length > 0) {
      throw new Error(`Cannot record while ${off.join(', ')} is switched off: a replay runs every system.`);
    }
    recording = recordReplay(world, { hashEvery: Math.ceil((world.count + 1) / ENTITIES_HASHED_EACH_STEP) });
    shelf.last = { name: `${scene.name}.replay`, recording, downloadedSteps: 0 };
  }

  function stop(message: string): void {
    if (!recording || !shelf.last) return;
    recording.stop();
    // A copy, as the recording would keep its whole world in memory.
    shelf.last = { ...shelf.last, recording: copyOf(recording) };
    messages.notify(`${message} It holds ${length(recording.steps)}.`);
    recording = undefined;
  }

  function save(): void {
    const last = shelf.last!;
    download(last.name, last.recording.bytes());
    last.downloadedSteps = last.recording.steps;
    messages.notify(`Downloaded ${length(last.downloadedSteps)}. Check them with: able replay ${last.name}`);
  }

  const interrupt = (reason: string): void => stop(`The recording has ended, since a replay cannot hold ${reason}.`);
  row.button(
    () => (recording ? 'Stop recording' : 'Record'),
    () => (recording ? stop('The recording has ended.') : start()),
    { pressed: () => recording !== undefined, hint: 'Records the input from now on, for able replay' },
  );
  row.button('Download replay', save, { when: () => shelf.last !== undefined });
  game.afterStep.connect(() => recording?.stopped && interrupt('an undo or redo of what came before it'));
  signal.addEventListener('abort', () => stop('The recording has ended.'));
  return interrupt;
}

function copyOf(recording: Recording): Pick<Recording, 'steps' | 'bytes'> {
  const bytes = recording.bytes();
  return { steps: recording.steps, bytes: () => bytes };
}
