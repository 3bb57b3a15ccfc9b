import { openReplay, type Scene } from 'able-ecs';

/** The games of the release, which keep a score. */
export const SCORED_GAMES = ['breakout', 'platformer', 'swarm'];
export const GAMES = [...SCORED_GAMES, 'adventure'];

/** The replay of a game's present rules. Those without a number are the release's. */
export const replayFile = (name: string) => `${name}-3.replay`;

/** Runs a replay to its end, in Node or in a page. */
export async function playReplay(scene: Scene, bytes: Uint8Array) {
  const playback = openReplay(scene, bytes, { assets: await scene.loadAssets() });
  const mismatch = playback.run();
  const { world, position } = playback;
  const outcome = { mismatch, steps: position, hash: world.hash(), report: scene.report(world) };
  const { kernels } = world;
  world.destroy();
  return { ...outcome, kernels };
}
