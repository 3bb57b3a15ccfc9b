import type { Command } from 'commander';
import { AbleError, describeReplay } from 'able-ecs';
import { bundledScenes, findScene, type SceneFile } from '../../runner/find-scene.ts';
import { plainLine } from '../../runner/plain-text.ts';
import { readReplay } from '../../runner/read-input.ts';
import { withSceneProcess, type SceneProcess } from '../../runner/scene-process.ts';
import { figure } from '../../runner/table.ts';
import { takeProcessFlags, type ProcessFlags } from '../arguments.ts';
import type replayJob from '../jobs/replay.ts';
import { EXIT_CHECK_FAILED, print, writeOutput, type JsonFlag } from '../output.ts';

interface ReplayFlags extends ProcessFlags, JsonFlag {
  readonly scene?: string;
  readonly save?: string;
}

/** A replay may come from a stranger, so the name in it is never taken for a path: that would run a file of their choice. */
function bundledScene(name: string): SceneFile {
  const found = bundledScenes().find(({ label }) => label === name);
  if (found) return found;
  const message = `Cannot replay ${JSON.stringify(name.slice(0, 100))}: no bundled scene has that name. Give its file with --scene.`;
  throw new AbleError('UNKNOWN_SCENE', message);
}

async function replay(path: string, flags: ReplayFlags): Promise<void> {
  const bytes = readReplay(path);
  const recorded = describeReplay(bytes);
  const { result, save } = await withSceneProcess(
    flags.scene === undefined ? bundledScene(recorded.scene) : findScene(flags.scene),
    { job: 'tools/cli/jobs/replay', timeout: flags.timeout },
    (scene: SceneProcess<typeof replayJob>) => scene.call('replay', bytes, flags.kernels, flags.save !== undefined),
  );
  if (flags.save !== undefined && save !== null) writeOutput(flags.save, save);
  if (!result.passed) process.exitCode = EXIT_CHECK_FAILED;

  print(result, flags, ({ scene, steps, hash, mismatch, failure }) => {
    const name = plainLine(scene);
    if (failure) return `${name} fails at step ${figure(failure.step)} of ${figure(steps)}: ${failure.message}`;
    if (!mismatch) return `${name} replays exactly: ${figure(steps)} steps, ending at hash ${hash}`;
    const place =
      mismatch.step === 0 ? 'step 0, before any input' : `step ${figure(mismatch.step)} of ${figure(steps)}`;
    const hashes = `the hash is ${mismatch.actual}, and was ${mismatch.expected} when recorded`;
    return `${name} differs at ${place}: ${hashes}${mismatch.note ? `\n${plainLine(mismatch.note)}` : ''}`;
  });
}

/** `able replay` */
export function addReplay(program: Command): void {
  takeProcessFlags(program.command('replay').description('rerun a recorded game, and check the hash of each step'))
    .argument('<file>', 'a replay, from recordReplay')
    .option('--scene <scene>', 'the path of its .ts or .js file (default: the bundled scene that the replay names)')
    .option('--save <file>', 'write a save of the world where it stopped')
    .action(replay);
}
