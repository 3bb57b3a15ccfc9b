import { checkKind, checkOptions, demand } from '../../src/checks/definitions.ts';
import type { Assets } from '../../src/draw/assets.ts';
import type { Backend } from '../../src/draw/backend.ts';
import type { World } from '../../src/ecs/world.ts';
import { createGame } from '../../src/host/loop/create-game.ts';
import type { Device, Game, GameOptions } from '../../src/host/loop/game.ts';
import type { Scene, SceneWorldOptions } from '../../src/world/scenes/scene.ts';
import { domInput, type DomInputOptions } from './dom-input.ts';
import { append, checkContainer, prepareContainer } from './elements.ts';
import { fitTo } from './fit-to.ts';
import { clearNotices, showError, showProgress } from './notices.ts';
import { createSpeaker, type Speaker } from './speaker.ts';
import { touchControls, type TouchControlsOptions } from './touch-controls.ts';

/** The second argument of `startGame`. It also takes the options of `createGame`. */
export interface StartOptions<O = object, A = Assets> extends Omit<GameOptions, 'backend'> {
  /** Makes the back end: `createPixiBackend` or `createSvgBackend`. */
  readonly backend: () => Backend | Promise<Backend>;
  /** An element, or a selector for one. By default the game fills the window. */
  readonly container?: HTMLElement | string;
  /** For `scene.createWorld`: the seed, the scene's options and so on. */
  readonly world?: SceneWorldOptions<O, A>;
  /** For `domInput`, which feeds the world from the page's devices. */
  readonly input?: DomInputOptions;
  /** On-screen controls for touch screens. */
  readonly touch?: TouchControlsOptions;
  /** Trades sharpness for speed on dense displays. */
  readonly maxPixelRatio?: number;
}

/** A game in a page. */
export interface PageGame<A = Assets> extends Game {
  /** The element that holds the picture. */
  readonly container: HTMLElement;
  /** Plays the game's sounds. */
  readonly speaker: Speaker;
  /** What the scene loaded. A back end for `setBackend` can `load` them first. */
  readonly assets: A;
}

export function openContainer(wanted: HTMLElement | string = document.body): [HTMLElement, close: () => void] {
  const found = typeof wanted === 'string' ? document.querySelector(wanted) : wanted;
  demand(found !== null, 'find the container', wanted, 'an element of the page, or a selector that matches one');
  checkContainer(found);
  if (found !== document.body) return [found, prepareContainer(found)];
  // One that failed to start stays for its message, until the next start.
  for (const old of found.querySelectorAll(':scope > [data-able-window]')) {
    if (!old.querySelector('canvas, svg, progress')) old.remove();
  }
  const own = append(found, { position: 'fixed', inset: '0' });
  own.dataset.ableWindow = '';
  found.prepend(own);
  return [own, () => own.remove()];
}

/**
 * Loads a scene and runs it in the page, with a progress bar, resizing, input and sound. If it cannot start, the page
 * says why and the promise rejects. If an error stops it later, the page says that too.
 */
export async function startGame<O extends object, A extends Assets>(
  scene: Scene<O, A>,
  options: StartOptions<O, A>,
): Promise<PageGame<A>> {
  checkStart(scene, options);
  const [container, close] = openContainer(options.container);
  clearNotices(container);
  const progress = showProgress(container);
  let backend: Backend | undefined;
  let world: World | undefined;
  try {
    const { backend: createBackend } = options;
    backend = await createBackend();
    const onProgress = (loaded: number, total: number): void => progress.set((0.8 * loaded) / total);
    const assets = options.world?.assets ?? (await scene.loadAssets({ onProgress }));
    const speaker = createSpeaker();
    await Promise.all([
      backend.load(assets, (loaded, total) => progress.set(0.8 + (0.2 * loaded) / total)),
      speaker.load(assets),
    ]);
    world = scene.createWorld({ ...options.world, assets });
    return runInPage(world, { backend, speaker, assets, container, close }, options);
  } catch (error) {
    backend?.destroy();
    world?.destroy();
    showError(container, 'The game could not start', error);
    throw error;
  } finally {
    progress.remove();
  }
}

export function checkStart(scene: unknown, options: StartOptions): void {
  checkKind(scene, 'scene', 'start a game');
  const own = ['backend', 'container', 'world', 'input', 'touch', 'maxPixelRatio'];
  checkOptions(options, [...own, 'devices', 'clock', 'stepRate', 'maxSteps', 'paused', 'onError'], 'start a game');
  demand(typeof options.backend === 'function', 'start a game', options.backend, 'a backend such as createPixiBackend');
}

/** Runs a world whose files the back end and the speaker have loaded. */
export function runInPage<A extends Assets>(
  world: World,
  page: Pick<PageGame<A>, 'container' | 'speaker' | 'assets'> & { backend: Backend; close: () => void },
  options: StartOptions,
): PageGame<A> {
  const { backend, speaker, assets, container, close } = page;
  const { input, touch, maxPixelRatio, devices: added, clock, stepRate, maxSteps, paused, onError } = options;
  world.drawList.addAssets(assets);
  const devices = [fitTo(container, { maxPixelRatio }), domInput(container, input), speaker.device];
  if (touch) devices.push(touchControls(container, touch));
  devices.push(...(added ?? []));
  const game = createGame(world, { backend, devices, clock, stepRate, maxSteps, paused, onError });
  game.attach(reportErrors(container));
  game.attach(() => close);
  return Object.assign(game, { container, speaker, assets });
}

function reportErrors(container: HTMLElement): Device {
  return (game) => {
    let notice: HTMLElement | undefined;
    const clear = (): void => {
      notice?.remove();
      notice = undefined;
    };
    game.failed.connect((error) => (notice = showError(container, 'The game stopped', error)));
    game.beforeFrame.connect(clear);
    return clear;
  };
}
