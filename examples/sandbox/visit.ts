import type { Address } from './address.ts';
import type { Running } from './launch.ts';
import type { Messages } from './messages.ts';
import type { Shelf } from './recorder.ts';
import type { Refresher } from './refresher.ts';
import type { Renderer } from './renderers.ts';
import type { Work } from './work.ts';

/** The user's choices that outlast a scene. */
export interface Preferences {
  renderer: Renderer;
  showsStats: boolean;
  hasSound: boolean;
  inspector: 'unused' | 'open' | 'closed';
}

/** One run of one scene, as the parts of the page see it. */
export interface Visit extends Running {
  /** Aborts just before the game is destroyed. */
  readonly signal: AbortSignal;
  readonly refresher: Refresher;
  readonly messages: Messages;
  readonly preferences: Preferences;
  readonly shelf: Shelf;
  readonly work: Work;
  /** All that the address gave. */
  readonly settings: Address['settings'];
  /** Makes a new world, with these settings merged in. It asks before it discards work. */
  readonly restart: (settings?: object) => void;
  /** Makes a new world with just these settings. Gives its visit, unless it failed or the user has gone elsewhere. */
  readonly reopen: (settings: Address['settings']) => Promise<Visit | undefined>;
}
