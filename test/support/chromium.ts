import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { withLock } from './lock.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const INSTALL_TIMEOUT = 10 * 60_000;
/** The list replaces Playwright's own, so it repeats those that keep Chromium off the network and its pages steady. */
const FEATURES_OFF = [
  // The address bar's popups are two more pages for every context, which cost as much as a test's own.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch,Translate',
  'AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning',
];
const FLAGS = [
  `--disable-features=${FEATURES_OFF.join(',')}`,
  // Only WebGL needs the emulated GPU, which is several times slower at the rest of a page.
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

function installed(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

function install(): void {
  // The installer's output goes to standard error, which leaves a caller's JSON alone.
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, {
      stdio: ['ignore', 2, 2],
      timeout: INSTALL_TIMEOUT,
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release')) {
    run('apt-get', 'update');
    run('apt-get', 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-liberation');
  } else {
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
    run(process.execPath, join(playwright, 'cli.js'), 'install', 'chromium');
  }
}

/** The path of Chromium: `CHROMIUM_PATH`, one on PATH, or one installed now. Throws when there can be none. */
export async function findChromium(): Promise<string> {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH is ${chosen}, which does not exist.`);
  const found = chosen || installed();
  if (found) return found;

  const lock = join(tmpdir(), `able-ecs-chromium-${process.getuid?.() ?? 0}.lock`);
  const advice = 'Browser tests need Chromium, and installing it failed. Install it, or set CHROMIUM_PATH.';
  try {
    await withLock(lock, () => installed() ?? install());
  } catch (cause) {
    throw new Error(advice, { cause });
  }
  const path = installed();
  if (!path) throw new Error(advice);
  return path;
}

/** Headless Chromium with WebGL2 in software. */
export async function launchChromium(flags: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: await findChromium(), args: [...FLAGS, ...flags] });
}
