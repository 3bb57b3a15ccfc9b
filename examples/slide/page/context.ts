import type { PanelContext } from '../../sandbox/panel.ts';
import type { Ask } from '../requests.ts';

/** What the editor's controls get. They read the world, and change it only through `send`. */
export interface EditorContext extends Omit<PanelContext, 'send'> {
  readonly send: Ask;
}
