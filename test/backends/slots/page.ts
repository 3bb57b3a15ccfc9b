import { loadWorld, recordReplay, saveWorld } from 'able-ecs';
import { browserSlots, download } from 'able-ecs/dom';
import pond from '../../src/state/saves/fixtures/pond.ts';
import { playPond } from '../../src/state/saves/play-pond.ts';
import { exercise } from './contract.ts';

export const exerciseSlots = () => exercise(browserSlots('contract'));

export async function playAndKeep() {
  const world = pond.createWorld();
  const recording = recordReplay(world);
  playPond(world, 0, 50);
  await browserSlots('pond').write('game', saveWorld(world));
  download('pond.replay', recording.bytes());
  return world.hash();
}

/** Random, so that the browser cannot compress it. */
export function overfill() {
  const bytes = new Uint8Array(4_000_000).map(() => Math.random() * 256);
  return browserSlots('pond')
    .write('game', bytes)
    .catch((error) => error.code);
}

export async function loadKept() {
  const world = pond.createWorld();
  loadWorld(world, await browserSlots('pond').read('game'));
  return world.hash();
}
