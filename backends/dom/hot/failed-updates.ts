import { messageOf } from '../../../src/checks/errors.ts';
import { type Hot, tell } from './context.ts';

/** Shows what a module throws as it is imported, which Vite only logs. A second import gives that error, and runs nothing. */
export function reportFailedUpdates(hot: Hot, moduleUrl: string, load: (url: string) => Promise<unknown>): void {
  const { origin, pathname } = new URL(moduleUrl);
  hot.on('vite:afterUpdate', ({ updates }) => {
    const own = updates.find(({ acceptedPath }) => decodeURI(pathname).endsWith(acceptedPath));
    if (own === undefined) return;
    // If the server could not compile a module, its message is next in line, and shows why.
    setTimeout(() => {
      if (document.querySelector('vite-error-overlay')) return;
      load(`${origin}${pathname}?t=${own.timestamp}`).catch((error: unknown) => {
        tell(hot, `The edit is broken: ${messageOf(error)}`);
      });
    });
  });
}
