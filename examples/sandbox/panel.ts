import type { Assets, Game, SceneOptions, World } from 'able-ecs';
import type { Speaker } from 'able-ecs/dom';
import type { Controls } from './controls/types.ts';
import type { Work } from './work.ts';

export type { Controls } from './controls/types.ts';

/** What a panel gets. It is good for one world: after a restart the panel is set up again. */
export interface PanelContext<Options = SceneOptions> {
  readonly world: World;
  /** The loop. Devices that are attached to it, such as touch controls, go with it. */
  readonly game: Game;
  readonly speaker: Speaker;
  /** What the scene's `loadAssets` gave. */
  readonly assets: Assets;
  /** The options that the address or `restart` gave. The scene's defaults are not among them. */
  readonly options: Partial<Options>;
  /** The column beside the picture. */
  readonly ui: Controls;
  /** A row above the picture. */
  readonly toolbar: Controls;
  /** The element that holds the picture and takes the input. It is positioned, and stays when the back end changes. */
  readonly stage: HTMLElement;
  /** Aborts when the world ends. Pass it to `addEventListener`. */
  readonly signal: AbortSignal;
  /** Makes a new world, with these options merged into the present ones. */
  readonly restart: (options?: Partial<Options>) => void;
  /** Calls back whenever the controls refresh: ten times a second, and after each use of one. */
  readonly onRefresh: (callback: () => void) => void;
  /** Queues an input command, which a replay records. While the game is paused, it also runs a step. */
  readonly send: (name: string, data?: unknown) => void;
  /** Lets the page ask before a restart, a load or leaving discards what the user has made. */
  readonly work: Pick<Work, 'watch' | 'markKept' | 'isUnsaved'>;
  /** Shows a short message over the picture. */
  readonly notify: (message: string) => void;
}

/** Builds a scene's controls. It may return a function that cleans up. */
export type Panel<Options = SceneOptions> = (context: PanelContext<Options>) => void | (() => void);

/** Types a panel. `examples/<name>/panel.ts` default-exports one. */
export function definePanel<Options = SceneOptions>(setup: Panel<Options>): Panel<Options> {
  return setup;
}
