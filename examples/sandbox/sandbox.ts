import { isAbleError } from 'able-ecs';
import { formatAddress, parseAddress, type Address } from './address.ts';
import { importScene, listScenes } from './catalog.ts';
import { ignoreRepeatedDanger } from './controls/buttons.ts';
import { byId } from './element.ts';
import { rememberFocus, returnFocusAfterPointer } from './focus.ts';
import { launch } from './launch.ts';
import { buildMenu, markScene } from './menu.ts';
import { Messages } from './messages.ts';
import { openPanel } from './open-panel.ts';
import { hasUnsavedSteps, type Shelf } from './recorder.ts';
import { createRefresher } from './refresher.ts';
import { addSheetButtons } from './sheet.ts';
import { openTransport } from './transport.ts';
import type { Preferences, Visit } from './visit.ts';
import { Work } from './work.ts';

/** The page. It runs one scene at a time: the one that the address names. */
export class Sandbox {
  /** The scene that runs now, if any. */
  visit: Visit | undefined;
  readonly #groups = listScenes();
  readonly #messages = new Messages();
  readonly #preferences: Preferences = {
    renderer: 'pixi',
    // Only a wide window has room for them beside the picture.
    showsStats: matchMedia('(min-width: 1101px)').matches,
    hasSound: true,
    inspector: 'unused',
  };
  readonly #shelf: Shelf = {};
  #ending = new AbortController();

  constructor() {
    buildMenu(this.#groups);
    addSheetButtons();
    returnFocusAfterPointer();
    ignoreRepeatedDanger();
    addEventListener('hashchange', ({ oldURL }) => {
      if (this.visit?.work.mayDiscard() ?? true) this.#followAddress();
      else history.replaceState(null, '', oldURL);
    });
    addEventListener('beforeunload', (event) => {
      if (this.visit?.work.isUnsaved || hasUnsavedSteps(this.#shelf)) event.preventDefault();
    });
    this.#followAddress();
  }

  #followAddress(): void {
    const { name, settings } = parseAddress(location.hash);
    if (settings.renderer === 'svg' || settings.renderer === 'pixi') this.#preferences.renderer = settings.renderer;
    byId('description').replaceChildren();
    void this.#open({ name: name || this.#groups[0].entries[0].name, settings });
  }

  #restart(address: Address, changes: object = {}): void {
    void this.#reopen({ name: address.name, settings: { ...address.settings, ...changes } });
  }

  #reopen(address: Address): Promise<Visit | undefined> {
    history.replaceState(null, '', formatAddress(address));
    return this.#open(address);
  }

  /** The controls go first, while the world that they clean up after still exists. */
  #close(): void {
    this.#ending.abort();
    this.#ending = new AbortController();
    this.visit?.game.destroy();
    this.visit = undefined;
    delete document.body.dataset.running;
    this.#messages.clear();
  }

  async #open(address: Address): Promise<Visit | undefined> {
    const restoreFocus = rememberFocus();
    this.#close();
    const { signal } = this.#ending;
    markScene(address.name);
    this.#messages.showProgress();
    try {
      await this.#start(address, signal);
      restoreFocus();
    } catch (error) {
      if (signal.aborted) return undefined;
      this.#close();
      byId('inspector').hidden = true;
      this.#explain(error, address);
    }
    return signal.aborted ? undefined : this.visit;
  }

  async #start(address: Address, signal: AbortSignal): Promise<void> {
    const messages = this.#messages;
    const preferences = this.#preferences;
    const work = new Work();
    const restart = (changes?: object): void => {
      if (!signal.aborted && work.mayDiscard()) this.#restart(address, changes);
    };
    const { scene, panel } = await importScene(address.name);
    signal.throwIfAborted();
    byId('description').textContent = scene.description;
    const running = await launch(scene, {
      stage: byId('stage'),
      renderer: preferences.renderer,
      settings: address.settings,
      signal,
      onProgress: (fraction) => signal.aborted || messages.showProgress(fraction),
    });
    const { game } = running;
    const refresher = createRefresher(game, signal, (error) => messages.warn(error));
    const reopen: Visit['reopen'] = (settings) => this.#reopen({ name: address.name, settings });
    const page = { messages, preferences, shelf: this.#shelf };
    this.visit = { ...running, ...page, settings: address.settings, signal, refresher, work, restart, reopen };

    messages.clear();
    game.failed.connect((error) => {
      messages.showProblem('The scene stopped', error, { label: 'Start again', run: () => restart() });
      const disconnect = game.beforeFrame.connect(() => {
        disconnect();
        messages.clear();
      });
    });
    openTransport(this.visit);
    if (panel) openPanel(panel, this.visit);
    refresher.refresh();
    game.draw();
    document.body.dataset.running = address.name;
  }

  #explain(error: unknown, address: Address): void {
    const code = isAbleError(error) ? error.code : undefined;
    const offer = (title: string, reason: unknown, label: string, run: () => void): void =>
      this.#messages.showProblem(title, reason, { label, run });

    if (code === 'NO_WEBGL') {
      const reason =
        'pixi needs WebGL 2. Turn on hardware acceleration, or go on with SVG, which suits smaller scenes.';
      offer('This browser offers no WebGL', reason, 'Draw with SVG', () => {
        this.#preferences.renderer = 'svg';
        this.#restart(address, { renderer: 'svg' });
      });
    } else if (code === 'UNKNOWN_SCENE') {
      offer('No such scene', error, 'Open the first scene', () => (location.hash = ''));
    } else if (Object.keys(address.settings).length > 0) {
      offer('The scene could not start', error, 'Use the defaults', () => this.#restart({ ...address, settings: {} }));
    } else {
      console.error(error);
      // A module that failed to load stays failed until the page is loaded again.
      offer('The scene could not start', error, 'Reload the page', () => location.reload());
    }
  }
}
