import { isAbleError, openReplay, saveWorld, type KernelEngine } from 'able-ecs';
import { describeFailure } from '../../runner/describe-failure.ts';
import type { JobContext } from '../../runner/protocol.ts';
import { SystemTracker } from '../../runner/system-tracker.ts';

/** Plays a replay, in the scene's process. */
export default function replayJob({ scene, heartbeat }: JobContext) {
  return {
    async replay(bytes: Uint8Array, kernels: KernelEngine | undefined, timeout: number, withSave: boolean) {
      heartbeat.beat(heartbeat.name('its set-up'));
      heartbeat.limit(Math.max(3 * timeout, 30));
      const playback = openReplay(scene, bytes, { kernels, assets: await scene.loadAssets() });
      heartbeat.limit(timeout);

      const { world } = playback;
      const tracker = new SystemTracker(heartbeat, world.systems);
      world.watchSystems({ start: (system) => tracker.enter(system), end: () => tracker.leave() });
      let failure = null;
      try {
        do tracker.leave();
        while (playback.mismatch === null && playback.step());
      } catch (error) {
        if (!isAbleError(error)) throw error;
        failure = { step: playback.position, message: describeFailure(error) };
      }
      const { steps, position: played, mismatch } = playback;
      const ok = mismatch === null && failure === null;
      const result = { scene: scene.name, ok, steps, played, hash: world.hash(), mismatch, failure };
      return { result, save: withSave ? saveWorld(world) : null };
    },
  };
}
