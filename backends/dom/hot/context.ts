import { showNote } from '../notices.ts';
import type { Seat } from './keep-playing.ts';

/** Vite's `import.meta.hot` of the module that starts a game. Each run of it has its own, and they share `data`. */
export interface Hot {
  readonly data: { seats?: Seat[]; run?: { readonly hot: Hot; started: number }; note?: HTMLElement };
  on(event: string, listener: (payload: { updates: { acceptedPath: string; timestamp: number }[] }) => void): void;
}

/** Replaces the note about the last edit. */
export function tell({ data }: Hot, text: string): void {
  data.note?.remove();
  data.note = text === '' ? undefined : showNote(text);
}
