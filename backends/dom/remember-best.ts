import { demand } from '../../src/checks/definitions.ts';
import type { Device } from '../../src/host/loop/game.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { World } from '../../src/ecs/world.ts';

/**
 * Keeps the highest number that `score` gives after any step, in the browser's storage under the game's name. The game
 * reads it as `input.value('Best')`: it comes in as input, so a replay sees what the player saw.
 */
export function rememberBest(name: string, score: (world: World) => number): Device {
  demand(typeof name === 'string' && name !== '', 'remember a best score', name, "the game's name");
  demand(typeof score === 'function', 'remember a best score', score, 'a function that reads it from the world');
  const key = `able-ecs best of ${name}`;

  return (game) => {
    const { world } = game;
    const parts = partsOf(world);
    let best = 0;
    let restores = -1;

    /** Another tab may have done better meanwhile. */
    function raise(to: number): void {
      best = to;
      restores = parts.restores;
      try {
        const stored = Number(localStorage.getItem(key));
        if (stored >= best && stored < Infinity) best = stored;
        else localStorage.setItem(key, String(best));
      } catch {
        // Storage that is forbidden or full: it is then kept for this visit.
      }
      if (best > 0) world.input.set('Best', best);
    }

    raise(0);
    return game.afterStep.connect(() => {
      const now = score(world);
      if (now > best && now < Infinity) raise(now);
      // A save or a snapshot brings back the value of its own time.
      else if (restores !== parts.restores) raise(best);
    });
  };
}
