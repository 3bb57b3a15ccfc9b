// Fails if a bundled scene makes garbage in a steady step, or a game in a replay of real play. This is the count of
// `able bench`, without the timing that takes half of that command's time. The soak runs the whole command.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { GAMES, replayFile } from '../test/examples/replays/play.ts';
import { BETWEEN_SYSTEMS, bytesAllowed } from '../tools/bench/checks.ts';
import { measureGarbage } from '../tools/bench/garbage.ts';
import type { Trial } from '../tools/bench/trial.ts';
import { bundledScenes, type SceneFile } from '../tools/runner/find-scene.ts';

/** The smallest object takes 16 bytes. */
const MAX_BYTES = 15;
/** Rapier's bindings box handles and wrap vectors. With the catapult's first castle asleep, that is 724 bytes a step. */
const ALLOWED = { 'able:stepRigidBodies': 1024 };
/** Between systems, these replays spawn a level or menus. */
const ALLOWED_FOR_SCREENS = new Map([
  ['breakout', 96],
  ['platformer', 768],
  ['swarm', 256],
]);
const trial: Omit<Trial, 'world'> = {
  process: { timeout: 60 },
  maxSlowdown: 0,
  maxBytes: MAX_BYTES,
  maxTime: 120,
  progress() {},
};

async function check(scene: SceneFile, replay?: Uint8Array): Promise<void> {
  const label = replay ? `${scene.label} in play` : scene.label;
  const forScreens = (replay && ALLOWED_FOR_SCREENS.get(scene.label)) ?? MAX_BYTES;
  const limits = { ...trial, maxBytesFor: { ...ALLOWED, [BETWEEN_SYSTEMS]: forScreens } };
  const { systems, between } = await measureGarbage(scene, { ...limits, world: { replay } });
  const figures = [...systems, [null, between] as const];
  const wasteful = figures.filter(([system, bytes]) => bytes > bytesAllowed(limits, system)!);
  for (const [system, bytes] of wasteful)
    console.error(`${label}: ${system ?? 'the code between systems'} makes ${bytes} bytes of garbage a step`);
  if (wasteful.length > 0) process.exitCode = 1;
  else console.log(`${label}: within the limit in ${systems.size} systems, and ${between} bytes between them`);
}

async function checkScene(scene: SceneFile): Promise<void> {
  await check(scene);
  if (!GAMES.includes(scene.label)) return;
  await check(scene, readFileSync(new URL(`../test/examples/replays/${replayFile(scene.label)}`, import.meta.url)));
}

const names = process.argv.slice(2);
const waiting = bundledScenes().filter(({ label }) => names.length === 0 || names.includes(label));
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (waiting.length > 0) await checkScene(waiting.pop()!);
  }),
);
