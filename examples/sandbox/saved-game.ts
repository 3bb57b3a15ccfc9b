import { describeSave, saveWorld } from 'able-ecs';
import { formatAddress, parseAddress, type Address } from './address.ts';
import type { Visit } from './visit.ts';

const NEW_LINE = 10;

/** What a slot holds. A scene's set-up depends on its options and seed, so they are kept with the save. */
export interface SavedGame {
  readonly settings: Address['settings'];
  readonly save: Uint8Array;
}

/** The settings that shape a world, as a part of an address. */
export function worldSettings(settings: Address['settings']): string {
  const shaping = Object.entries(settings).filter(([name]) => name !== 'renderer' && name !== 'kernels');
  return formatAddress({ name: '', settings: Object.fromEntries(shaping.sort(([a], [b]) => (a < b ? -1 : 1))) });
}

/** One line of settings, then the save. One slot holds both, so that they are written together or not at all. */
export function packGame({ game, settings }: Visit): Uint8Array {
  const line = new TextEncoder().encode(`${worldSettings(settings)}\n`);
  const save = saveWorld(game.world);
  const bytes = new Uint8Array(line.length + save.length);
  bytes.set(line);
  bytes.set(save, line.length);
  return bytes;
}

/** Throws if the save is damaged, so that no running game is given up for it. */
export function unpackGame(bytes: Uint8Array): SavedGame {
  const end = bytes.indexOf(NEW_LINE);
  const save = bytes.slice(end + 1);
  describeSave(save);
  return { settings: parseAddress(new TextDecoder().decode(bytes.subarray(0, end))).settings, save };
}
