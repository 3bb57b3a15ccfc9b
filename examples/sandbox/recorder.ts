import { recordReplay, type Recording } from 'able-ecs';
import { download } from 'able-ecs/dom';
import { formatNumber } from './controls/format.ts';
import type { Controls } from './controls/types.ts';
import type { Visit } from './visit.ts';

/** Hashing takes time in proportion to the entities. Beyond this many, not every step is hashed. */
const ENTITIES_HASHED_EACH_STEP = 5000;

/** Adds recording and downloading a replay. Returns what to call when the world is changed by anything but input. */
export function addRecorder(row: Controls, { game, scene, messages }: Visit): (reason: string) => void {
  const { world } = game;
  const switchedOff = (): string[] =>
    world.systems.filter(({ enabled, phase }) => !enabled && phase !== 'draw').map(({ name }) => name);
  const offAtFirst = switchedOff();
  let recording: Recording | undefined;
  let isRecording = false;
  const length = (): string => `${formatNumber(recording?.steps ?? 0)} ${recording?.steps === 1 ? 'step' : 'steps'}`;

  function start(): void {
    const off = switchedOff().filter((name) => !offAtFirst.includes(name));
    if (off.length > 0) {
      throw new Error(`Cannot record while ${off.join(', ')} is switched off: a replay runs every system.`);
    }
    // A replay starts from a load. So does this, for the scene to drop what no save holds, such as an undo history.
    world.restore(world.snapshot());
    recording = recordReplay(world, { hashEvery: Math.ceil((world.count + 1) / ENTITIES_HASHED_EACH_STEP) });
    isRecording = true;
  }

  function stop(message: string): void {
    if (!isRecording) return;
    recording?.stop();
    isRecording = false;
    messages.notify(`${message} It holds ${length()}.`);
  }

  function save(): void {
    const name = `${scene.name}.replay`;
    download(name, recording!.bytes());
    messages.notify(`Downloaded ${length()}. Check them with: able replay ${name}`);
  }

  row.button(
    () => (isRecording ? 'Stop recording' : 'Record'),
    () => (isRecording ? stop('The recording has ended.') : start()),
    { pressed: () => isRecording, hint: 'Records the input from now on, for able replay' },
  );
  row.button('Download replay', save, { when: () => recording !== undefined });
  return (reason) => stop(`The recording has ended, since a replay cannot hold ${reason}.`);
}
