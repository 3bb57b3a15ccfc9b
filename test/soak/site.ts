import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { STRICT_POLICY } from '../examples/sandbox/built-site.ts';
import { builtPages } from '../support/builds.ts';
import { repository } from '../support/command.ts';

export const SANDBOX = 'index.html';
export const TRIALS = 'test/soak/page/index.html';

const WITH_WEBASSEMBLY = { 'Content-Security-Policy': `${STRICT_POLICY}; script-src 'self' 'wasm-unsafe-eval'` };

/** By the first part of the path. page/prelude.js takes away what a header cannot. */
const HEADERS = {
  strict: { 'Content-Security-Policy': STRICT_POLICY },
  'strict-with-webassembly': WITH_WEBASSEMBLY,
  'no-webassembly': WITH_WEBASSEMBLY,
  'no-shared-memory': WITH_WEBASSEMBLY,
  isolated: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
};
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a build of these pages to any browser. The result gives their addresses. */
export function useSite(...pages: string[]): (setting: keyof typeof HEADERS, page: string) => string {
  let outDir: string;
  const server = createServer((request, response) => {
    const [, setting, ...path] = new URL(request.url, 'http://127.0.0.1').pathname.split('/');
    const file = setting === 'prelude.js' ? join(repository, 'test/soak/page/prelude.js') : join(outDir, ...path);
    if (!extname(file) || !existsSync(file)) return response.writeHead(404).end();
    const bytes = readFileSync(file);
    response.writeHead(200, {
      ...HEADERS[setting],
      'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    });
    const isPage = extname(file) === '.html';
    response.end(isPage ? bytes.toString().replace('<script', '<script src="/prelude.js"></script><script') : bytes);
  });

  beforeAll(async () => {
    outDir = await builtPages(...pages);
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  }, 600_000);
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  return (setting, page) => `http://127.0.0.1:${server.address().port}/${setting}/${page}`;
}
