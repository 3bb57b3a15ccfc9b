import { isAbleError, openReplay, saveWorld, type KernelEngine } from 'able-ecs';
import { describeFailure } from '../../runner/describe-failure.ts';
import type { JobContext } from '../../runner/protocol.ts';
import { trackSystems } from '../../runner/system-tracker.ts';

/** Plays a replay, in the scene's process. */
export default function replayJob({ scene, loadAssets, setUp, heartbeat }: JobContext) {
  return {
    async replay(bytes: Uint8Array, kernels: KernelEngine | undefined, withSave: boolean) {
      const playback = await setUp(async () => openReplay(scene, bytes, { kernels, assets: await loadAssets() }));
      const { world } = playback;
      const tracker = trackSystems(heartbeat, world);
      let failure = null;
      try {
        do tracker.leave();
        while (playback.mismatch === null && playback.step());
      } catch (error) {
        if (!isAbleError(error)) throw error;
        failure = { step: playback.position, message: describeFailure(error) };
      }
      const { steps, position: played, mismatch } = playback;
      const passed = mismatch === null && failure === null;
      const result = { scene: scene.name, passed, steps, played, hash: world.hash(), mismatch, failure };
      return { result, save: withSave ? saveWorld(world) : null };
    },
  };
}
