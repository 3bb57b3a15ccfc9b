import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

// With discovery off, Vite never finds a dependency late and reloads the page. Any that are not listed are served as
// they are, which works for ES modules.
const DEPENDENCIES = [
  '@rgrove/parse-xml',
  'pixi.js',
  'pixi.js/unsafe-eval',
  'bitecs',
  'earcut',
  'stats.js',
  'watr/compile',
];

const BLANK = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body style="margin:0"></body>';

export interface DevServer {
  /** Without a trailing slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves the repository on a free port. `/blank` is an empty page from which a test can import any module. */
export async function startDevServer(): Promise<DevServer> {
  const cacheDir = mkdtempSync(join(tmpdir(), 'able-ecs-vite-'));
  const vite = await createServer({
    root: ROOT,
    cacheDir,
    logLevel: 'error',
    server: { middlewareMode: true, hmr: false, ws: false, watch: null, forwardConsole: false },
    optimizeDeps: { noDiscovery: true, include: DEPENDENCIES },
  });
  const http = createHttpServer((request, response) => {
    if (request.url === '/blank') {
      response.writeHead(200, { ...vite.config.server.headers, 'Content-Type': 'text/html' }).end(BLANK);
    } else if (request.url === '/favicon.ico') {
      response.writeHead(204).end();
    } else {
      vite.middlewares(request, response);
    }
  });
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}`,
    async close() {
      http.closeAllConnections();
      http.close();
      await vite.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
