import { join } from 'node:path';
import { createServer, normalizePath, type ViteDevServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { able } from '../../../tools/vite/index.ts';
import config from '../../../vite.config.ts';
import { repository, writeFiles } from '../../support/command.ts';

/**
 * The dev server of a project, with the engine bundled as a dependency is. Unless it `watches`, `save` reports each file
 * itself, and so exactly once.
 */
export function useServer(project: string, { watches = false, entries = ['able-ecs', 'able-ecs/dom'] } = {}) {
  let server: ViteDevServer;
  let onUpdate: ((file: string, count: number) => void) | undefined;

  beforeAll(async () => {
    server = await createServer({
      root: project,
      configFile: false,
      logLevel: 'silent',
      cacheDir: join(project, '.cache'),
      mode: 'development',
      plugins: [able(), { name: 'listen', hotUpdate: ({ file, modules }) => onUpdate?.(file, modules.length) }],
      resolve: config.resolve,
      server: { host: '127.0.0.1', port: 0, fs: { allow: [project, repository] }, ...(!watches && { watch: null }) },
      optimizeDeps: { noDiscovery: true, include: entries },
    });
    await server.listen();
  });
  afterAll(() => server?.close());

  function save(files: Record<string, string>): void {
    writeFiles(project, files);
    if (!watches) for (const name of Object.keys(files)) server.watcher.emit('change', join(project, name));
  }

  /** Saves one file, and tells whether any module is to run again. */
  function isReloadedBy(files: Record<string, string>): Promise<boolean> {
    const path = normalizePath(join(project, Object.keys(files)[0]));
    const result = new Promise<boolean>((resolve) => {
      onUpdate = (file, count) => {
        if (file === path) resolve(count > 0);
      };
    });
    save(files);
    return result;
  }

  return { url: () => server.resolvedUrls!.local[0], save, isReloadedBy };
}
