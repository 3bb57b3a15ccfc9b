import { byId } from './element.ts';
import { mountControls } from './mount-controls.ts';
import type { Panel } from './panel.ts';
import type { Visit } from './visit.ts';

/** Builds a scene's own controls. */
export function openPanel(panel: Panel, visit: Visit): void {
  const { game, assets, speaker, options, signal, restart, refresher, messages, work } = visit;
  const cleanUp = panel({
    world: game.world,
    game,
    assets,
    speaker,
    options,
    signal,
    restart,
    work,
    ui: mountControls('panel', visit),
    toolbar: mountControls('toolbar', visit),
    stage: byId('stage'),
    onRefresh: refresher.add,
    notify: (message) => messages.notify(message),
    send(name, data) {
      game.world.input.send(name, data);
      if (game.paused) game.step();
    },
  });
  if (cleanUp) signal.addEventListener('abort', cleanUp);
}
