import { undoHistory } from 'able-ecs';
import { hasCommand } from '../../sandbox/commands.ts';
import { describeDeck, saveDeck } from '../files.ts';
import type { EditorContext } from './context.ts';

const DRAFT = 'able-ecs unsaved deck';

/** Storage may be forbidden or full. Then there is only the browser's question before a reload. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Has the page ask before it discards changes. A phone reloads a tab without asking, so that brings them back. */
export function guardUnsavedDeck({ world, game, signal, send, work }: EditorContext): void {
  work.watch('the deck', () => describeDeck(world));
  const noteDraft = (isLeaving: boolean): void =>
    withStorage((storage) =>
      isLeaving && work.isUnsaved ? storage.setItem(DRAFT, saveDeck(world)) : storage.removeItem(DRAFT),
    );
  let draft = withStorage((storage) => storage.getItem(DRAFT));
  noteDraft(false);
  document.addEventListener('visibilitychange', () => noteDraft(document.hidden), { signal });
  addEventListener('pagehide', () => noteDraft(true), { signal });

  game.afterStep.connect(() => {
    if (!hasCommand(world, 'open')) return;
    if (!draft && undoHistory(world).undoLabel === 'Open deck') work.markKept();
    draft = null;
  });
  if (!draft) return;
  send('open', { name: 'your unsaved deck', source: draft });
  // A hidden tab runs no step, and must not be left again with the draft only queued.
  game.step();
}
