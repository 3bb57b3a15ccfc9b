import { messageOf } from '../../../src/checks/errors.ts';
import type { Backend } from '../../../src/draw/backend.ts';
import { type Hot, tell } from './context.ts';

/** Keeps the picture as it is. Returns how to go on. */
function freeze(backend: Backend): () => void {
  const render: unknown = Reflect.get(backend, 'render');
  Reflect.set(backend, 'render', () => {});
  return () => Reflect.set(backend, 'render', render);
}

/** Follows Vite's updates of the module that starts a game. */
export function watchUpdates(hot: Hot, moduleUrl: string, load: (url: string) => Promise<unknown>): void {
  const { origin, pathname } = new URL(moduleUrl);
  const on = (event: string, listener: (timestamp: number) => void): void =>
    hot.on(event, ({ updates }) => {
      const own = updates.find(({ acceptedPath }) => decodeURI(pathname).endsWith(acceptedPath));
      if (own) listener(own.timestamp);
    });

  // Where painting is slow, each file of the update would wait for a frame.
  on('vite:beforeUpdate', () => {
    for (const seat of hot.data.seats ?? []) {
      const backend = seat.playing?.game.backend;
      if (backend) seat.thaw ??= freeze(backend);
    }
  });

  on('vite:afterUpdate', (timestamp) => {
    for (const seat of hot.data.seats ?? []) void seat.turn.then(() => thaw(seat));
    // If the server could not compile a module, its message is next in line, and shows why.
    setTimeout(() => {
      if (document.querySelector('vite-error-overlay')) return;
      // Vite only logs what a module throws. A second import gives that error, and runs nothing.
      load(`${origin}${pathname}?t=${timestamp}`).catch((error: unknown) => {
        tell(hot, `The edit is broken: ${messageOf(error)}`);
      });
    });
  });
}

export function thaw(seat: { thaw?: () => void }): void {
  seat.thaw?.();
  seat.thaw = undefined;
}
