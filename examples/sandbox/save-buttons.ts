import { loadWorld } from 'able-ecs';
import { browserSlots } from 'able-ecs/dom';
import type { Controls } from './controls/types.ts';
import { packGame, unpackGame, worldSettings } from './saved-game.ts';
import type { Visit } from './visit.ts';

function load({ game, messages, refresher, work }: Visit, save: Uint8Array): void {
  loadWorld(game.world, save);
  work.markKept();
  // What was held at the moment of saving is not held now.
  game.world.input.push({ type: 'blur' });
  if (game.error !== undefined) game.paused = false;
  refresher.refresh();
  messages.notify('Continuing from the save.');
}

/** Adds Save and Continue. Each scene has one slot, in the browser's IndexedDB. */
export function addSaveButtons(row: Controls, visit: Visit, onLoad: () => void): void {
  const { scene, signal, messages, work } = visit;
  const slots = browserSlots('sandbox');

  async function save(): Promise<void> {
    await slots.write(scene.name, packGame(visit));
    if (signal.aborted) return;
    work.markKept();
    messages.notify('Saved in this browser.');
  }

  async function resume(): Promise<void> {
    const bytes = await slots.read(scene.name);
    if (signal.aborted) return;
    if (bytes === null) return messages.notify('This scene has no save yet. Press Save first.');
    const { settings, save } = unpackGame(bytes);
    if (!work.mayDiscard()) return;
    if (worldSettings(settings) === worldSettings(visit.settings)) {
      load(visit, save);
      return onLoad();
    }
    const { renderer, kernels } = visit.settings;
    const next = await visit.reopen({ ...settings, renderer, kernels });
    next?.refresher.act(() => load(next, save));
  }

  row.button('Save', save, { hint: 'Keeps this moment in the browser, in place of the last save of this scene' });
  row.button('Continue', resume, { hint: 'Goes on from the last save of this scene' });
}
