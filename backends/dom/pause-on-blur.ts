import type { Device } from '../../src/host/loop/game.ts';

/** Pauses the loop while the player is away from the window. A game with a pause screen reads `input.blurred()` instead. */
export function pauseOnBlur(): Device {
  return pauseWhileAway(false);
}

export function pauseWhileAway(isAway: boolean): Device {
  return (game) => {
    const listening = new AbortController();
    const { signal } = listening;
    /** A pause that someone else began is theirs to end. */
    let isOurs = false;
    const leave = (): void => {
      if (!game.paused) game.paused = isOurs = true;
    };
    const comeBack = (): void => {
      if (isOurs && game.error === undefined) game.paused = false;
      isOurs = false;
    };
    if (isAway) leave();
    window.addEventListener('blur', leave, { signal });
    window.addEventListener('focus', comeBack, { signal });
    return () => {
      listening.abort();
      comeBack();
    };
  };
}
