import type { Game } from 'able-ecs';
import type { Act } from './controls/types.ts';

const PERIOD_MILLISECONDS = 100;

/** Decides when controls are brought up to date. */
export interface Refresher {
  readonly act: Act;
  /** Adds something to refresh. If it throws, the user is told, and it is tried again next time. */
  readonly add: (refresh: () => void) => void;
  readonly refresh: () => void;
}

/** Refreshes regularly and after each action, until the signal aborts. */
export function createRefresher(game: Game, signal: AbortSignal, onError: (error: unknown) => void): Refresher {
  const callbacks: (() => void)[] = [];
  // An action may have queued input. Refreshing before a step has consumed it would flick the control back.
  let awaitedStep = 0;

  function refresh(): void {
    if (signal.aborted || (game.steps < awaitedStep && !game.paused && game.timeScale > 0)) return;
    awaitedStep = 0;
    for (const callback of callbacks) {
      try {
        callback();
      } catch (error) {
        onError(error);
      }
    }
  }

  async function perform(action: () => unknown): Promise<void> {
    try {
      awaitedStep = game.steps + 1;
      await action();
    } catch (error) {
      if (!signal.aborted) onError(error);
    }
    refresh();
  }

  const timer = setInterval(refresh, PERIOD_MILLISECONDS);
  signal.addEventListener('abort', () => clearInterval(timer));
  game.afterFrame.connect(() => awaitedStep > 0 && refresh());
  return { act: (action) => void perform(action), add: (callback) => void callbacks.push(callback), refresh };
}
