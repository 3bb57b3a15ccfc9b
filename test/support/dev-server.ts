import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, type ViteDevServer } from 'vite';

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

// The engine is bundled as an installed package would be: its hundreds of modules would cost each page seconds.
const { paths } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')).compilerOptions;
const ENGINE = Object.keys(paths).filter((name) => !/\/(?:node|bench|vite)$/.test(name));

const BLANK = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body style="margin:0"></body>';

export interface DevServer {
  /** Without a trailing slash. */
  url: string;
  /** Serves the sources as they are now, from the next request on. */
  forget(): Promise<void>;
  close(): Promise<void>;
}

function startVite(cacheDir: string): Promise<ViteDevServer> {
  // Source maps would be most of what a page loads.
  const transform = (code: string, id: string) => (id.includes('/deps/') ? { code, map: { mappings: '' } } : null);
  return createServer({
    root: ROOT,
    cacheDir,
    logLevel: 'error',
    plugins: [{ name: 'no source maps of bundles', transform }],
    server: { middlewareMode: true, hmr: false, ws: false, watch: null, forwardConsole: false },
    optimizeDeps: { noDiscovery: true, include: [...DEPENDENCIES, ...ENGINE] },
  });
}

/**
 * Serves the repository on a free port, and costs nothing until the first request. `/blank` is an empty page from which
 * a test can import any module.
 */
export async function startDevServer(): Promise<DevServer> {
  const cacheDir = mkdtempSync(join(tmpdir(), 'able-ecs-vite-'));
  let started: Promise<ViteDevServer> | undefined;

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const vite = await (started ??= startVite(cacheDir));
    if (request.url === '/blank') {
      response.writeHead(200, { ...vite.config.server.headers, 'Content-Type': 'text/html' }).end(BLANK);
    } else if (request.url === '/favicon.ico') {
      response.writeHead(204).end();
    } else {
      vite.middlewares(request, response);
    }
  }

  async function forget(): Promise<void> {
    await started?.then((vite) => vite.close(), String);
    started = undefined;
    rmSync(cacheDir, { recursive: true, force: true });
  }

  const http = createHttpServer((request, response) => {
    serve(request, response).catch((error) => (console.error(error), response.writeHead(500).end()));
  });
  // On a loaded machine, a browser can reuse a connection just as it times out.
  http.keepAliveTimeout = 0;
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}`,
    forget,
    async close() {
      http.closeAllConnections();
      http.close();
      await forget();
    },
  };
}
