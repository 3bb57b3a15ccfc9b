import { demand, isRecord } from '../../src/checks/definitions.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { Rebound } from '../../src/host/input/bindings.ts';
import { queueOf } from '../../src/host/input/input-queue.ts';
import { REBIND } from '../../src/host/input/rebind.ts';
import type { Device } from '../../src/host/loop/game.ts';

/**
 * Keeps the buttons that players choose through `rebinder`, in the browser's storage under the game's name. They come
 * back as input, also after a load, so a replay sees what the player had.
 */
export function rememberBindings(name: string): Device {
  demand(typeof name === 'string' && name !== '', 'remember bindings', name, "the game's name");
  const place = `able-ecs bindings of ${name}`;
  return (game) => {
    const parts = partsOf(game.world);
    const input = queueOf(game.world);
    let wanted = read(place);
    /** What the world had when it last agreed with that. Undefined while a change of ours is on its way. */
    let agreed: Rebound | undefined;
    let restores = -1;

    function bringBack(): void {
      if (restores === parts.restores || input.rebound === undefined) return;
      restores = parts.restores;
      const [now] = input.rebound;
      agreed = JSON.stringify(now) === JSON.stringify(wanted) ? now : undefined;
      if (agreed) return;
      const buttons = { ...Object.fromEntries(Object.keys(now).map((key) => [key, null])), ...wanted };
      const players = new Set(Object.keys(buttons).map((key) => Number.parseInt(key) & 255));
      for (const player of players) input.send(REBIND, { buttons }, player);
    }

    function keep(): void {
      const now = input.rebound?.[0];
      if (now === undefined || now === agreed || restores !== parts.restores) return;
      if (!agreed && !input.events.some((event) => event.type === 'command' && event.name === REBIND)) return;
      wanted = agreed = now;
      try {
        localStorage.setItem(place, JSON.stringify(now));
      } catch {
        // Storage that is forbidden or full: they then last for this visit.
      }
    }

    const disconnects = [game.beforeStep.connect(bringBack), game.afterStep.connect(keep)];
    return () => disconnects.forEach((disconnect) => disconnect());
  };
}

function read(place: string): Readonly<Record<string, unknown>> {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(place) ?? '{}');
    return isRecord(stored) ? stored : {};
  } catch {
    return {};
  }
}
