// Fails if a bundled scene makes garbage in a steady step. This is the count of `able bench`, without the timing that
// takes half of that command's time. The soak runs the whole command.
import { availableParallelism } from 'node:os';
import { measureGarbage } from '../tools/bench/garbage.ts';
import type { Trial } from '../tools/bench/trial.ts';
import { bundledScenes, type SceneFile } from '../tools/runner/find-scene.ts';

/** The smallest object takes 16 bytes. */
const MAX_BYTES = 15;
/** Rapier's bindings box handles and wrap vectors. With the catapult's first castle asleep, that is 724 bytes a step. */
const ALLOWED = new Map([['able:stepRigidBodies', 1024]]);
const trial: Trial = {
  world: {},
  process: { timeout: 60 },
  maxSlowdown: 0,
  maxBytes: MAX_BYTES,
  maxTime: 60,
  progress() {},
};

async function check(scene: SceneFile): Promise<void> {
  const { systems, between } = await measureGarbage(scene, trial);
  const wasteful = [...systems, ['the code between systems', between] as const].filter(
    ([system, bytes]) => bytes > (ALLOWED.get(system) ?? MAX_BYTES),
  );
  for (const [system, bytes] of wasteful)
    console.error(`${scene.label}: ${system} makes ${bytes} bytes of garbage a step`);
  if (wasteful.length > 0) process.exitCode = 1;
  else console.log(`${scene.label}: no garbage of ours in ${systems.size} systems`);
}

const waiting = bundledScenes();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (waiting.length > 0) await check(waiting.pop()!);
  }),
);
