import type { Running } from './launch.ts';
import type { Messages } from './messages.ts';
import type { Refresher } from './refresher.ts';
import type { Renderer } from './renderers.ts';

/** The user's choices that outlast a scene. */
export interface Preferences {
  renderer: Renderer;
  showsStats: boolean;
  hasSound: boolean;
}

/** One run of one scene, as the parts of the page see it. */
export interface Visit extends Running {
  /** Aborts just before the game is destroyed. */
  readonly signal: AbortSignal;
  readonly refresher: Refresher;
  readonly messages: Messages;
  readonly preferences: Preferences;
  readonly restart: (settings?: object) => void;
}
