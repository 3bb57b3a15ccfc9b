import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const ELSEWHERE = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

const PREFERENCES = {
  'webgl.force-enabled': true,
  // Nothing but the test's own server is to be called.
  'app.normandy.enabled': false,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'extensions.blocklist.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
};

function onPath(...names: string[]): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter((path) => existsSync(path));
}

/** On Linux, Firefox has WebGL only with a display. */
async function startDisplay() {
  const [xvfb] = onPath('Xvfb');
  if (process.platform !== 'linux' || process.env.DISPLAY || !xvfb) return undefined;
  const server = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  return { name: `:${String(number).trim()}`, close: () => server.kill() };
}

export const FIREFOX_ADVICE =
  'Install Firefox, or set FIREFOX_PATH. On Debian: apt-get install firefox-esr xvfb libgl1-mesa-dri libegl1';

/** Starts the Firefox that is installed. Playwright drives only a build of its own, so this uses Puppeteer. */
export async function launchFirefox() {
  const candidates = process.env.FIREFOX_PATH
    ? [process.env.FIREFOX_PATH]
    : [...onPath('firefox-esr', 'firefox'), ...ELSEWHERE];
  const executablePath = candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error(`Firefox was not found. ${FIREFOX_ADVICE}`);
  const { launch } = await import('puppeteer-core');
  const display = await startDisplay();
  try {
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      headless: !display,
      env: { ...process.env, ...(display && { DISPLAY: display.name }) },
      extraPrefsFirefox: PREFERENCES,
      timeout: 180_000,
      protocolTimeout: 600_000,
    });
    return {
      version: () => browser.version(),
      async newPage({ viewport }) {
        const page = await browser.newPage();
        await page.setViewport(viewport);
        return page;
      },
      close: () => browser.close().finally(() => display?.close()),
    };
  } catch (error) {
    display?.close();
    throw error;
  }
}
