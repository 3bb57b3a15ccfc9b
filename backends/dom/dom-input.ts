import { checkOptions, checkWhole } from '../../src/checks/definitions.ts';
import { controlsOf } from '../../src/host/input/input-queue.ts';
import type { Device } from '../../src/host/loop/game.ts';
import { checkContainer } from './elements.ts';
import { Feed } from './feed.ts';
import { Gamepads } from './gamepads.ts';
import { watchInterruptions } from './interruptions.ts';
import { listenToKeys } from './keyboard.ts';
import { Pointers } from './pointers.ts';

/** The second argument of `domInput`. */
export interface DomInputOptions {
  /** Whose input this is: 0 by default. */
  readonly player?: number;
  /** Gives each gamepad after the first to the next player. Otherwise they all steer the same one. */
  readonly separateGamepads?: boolean;
}

/** Feeds `world.input` from the page's keyboard and gamepads, and from pointers and the wheel over the picture. */
export function domInput(container: HTMLElement, options: DomInputOptions = {}): Device {
  checkContainer(container);
  checkOptions(options, ['player', 'separateGamepads'], 'read input');
  const { player = 0, separateGamepads = false } = options;
  checkWhole(player, 0, 255, 'read the input of a player');

  return (game) => {
    const listening = new AbortController();
    const { signal } = listening;
    const { used } = controlsOf(game.world);
    const feed = new Feed(game, player);
    const pointers = new Pointers(game, feed, container);
    const gamepads = new Gamepads(game, player, separateGamepads);

    function releaseAll(): void {
      for (const part of [feed, pointers, gamepads]) part.releaseAll();
    }

    function loseFocus(): void {
      feed.input.push({ type: 'blur', player: feed.player });
      releaseAll();
    }

    function flush(): void {
      feed.flush();
      pointers.flush();
      gamepads.flush();
    }

    /** A finger on the picture plays, and neither scrolls nor selects. */
    function claimTouches(): void {
      const { style } = game.backend?.element ?? container;
      style.touchAction = style.userSelect = style.webkitUserSelect = 'none';
    }

    listenToKeys(feed, used, signal);
    pointers.listen(used, signal);
    gamepads.listen(signal);
    const checkInterruptions = watchInterruptions(loseFocus, signal);
    claimTouches();
    const disconnects = [
      game.beforeFrame.connect(() => gamepads.poll()),
      game.beforeFrame.connect(checkInterruptions),
      game.beforeStep.connect(checkInterruptions),
      game.beforeStep.connect(flush),
      game.backendChanged.connect(claimTouches),
    ];
    return () => {
      listening.abort();
      for (const disconnect of disconnects) disconnect();
      releaseAll();
    };
  };
}
