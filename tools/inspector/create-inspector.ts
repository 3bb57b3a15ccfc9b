import { AbleError, createSignal, type Entity, type Game, type Signal } from 'able-ecs';
import { button } from './element.ts';
import { checkInspectorOptions, type InspectorOptions } from './options.ts';
import { createPanel } from './panel/panel.ts';
import { createOverlay } from './picture/overlay.ts';
import { Session } from './session.ts';
import { isolate } from './styles.ts';
import { SystemTimes } from './time/system-times.ts';

const REFRESH_MILLISECONDS = 125;

/** A panel that looks into a running game, edits it, and takes it back in time. */
export interface Inspector {
  /** While it is closed it only keeps the timeline. */
  open: boolean;
  /** The entity that it shows and highlights. */
  selected: Entity | null;
  /** When it edits the world, switches a system or travels in time, before any further step runs. */
  readonly intervened: Signal;
  /** After it has opened or closed. */
  readonly toggled: Signal;
  /** Moves the keyboard into it, if it is open. */
  focus(): void;
  /** Takes it off the page and the game. Destroying the game does this too. Systems stay switched as they are. */
  destroy(): void;
}

/** Adds an inspector to a game in a page. Its timeline starts now. */
export function createInspector(game: Game, options: InspectorOptions = {}): Inspector {
  if (typeof game?.attach !== 'function') {
    throw new AbleError(
      'BAD_ARGUMENT',
      'Cannot create an inspector: that is no game. Pass what startGame resolves to.',
    );
  }
  checkInspectorOptions(options);
  return new PageInspector(game, options);
}

class PageInspector implements Inspector {
  readonly intervened: Signal;
  readonly toggled = createSignal();
  readonly destroy: () => void;
  readonly #session: Session;
  readonly #times = new SystemTimes();
  readonly #panel: ReturnType<typeof createPanel>;
  readonly #overlay: ReturnType<typeof createOverlay>;
  readonly #launcher = button('Inspect', () => this.#toggle(), 'launcher floating');
  /** Undoes what runs only while it is open. Undefined while it is closed. */
  #stopWatching: (() => void) | undefined;
  #isDestroyed = false;

  constructor(game: Game, options: InspectorOptions) {
    const session = (this.#session = new Session(game, options));
    this.intervened = session.intervened;
    this.#panel = createPanel(session, this.#times, () => this.#toggle());
    this.#overlay = createOverlay(session);
    this.#panel.root.hidden = this.#overlay.root.hidden = true;
    this.destroy = game.attach(() => this.#mount(options));
    this.open = options.open ?? true;
  }

  get selected(): Entity | null {
    return this.#session.selected;
  }

  set selected(entity: Entity | null) {
    this.#session.select(entity === null ? null : this.#session.world.entity(entity));
  }

  get open(): boolean {
    return this.#stopWatching !== undefined;
  }

  set open(isOpen: boolean) {
    if (isOpen === this.open || this.#isDestroyed) return;
    this.#stopWatching?.();
    this.#session.isPicking = false;
    this.#panel.root.hidden = this.#overlay.root.hidden = !isOpen;
    this.#launcher.hidden = isOpen;
    this.#stopWatching = isOpen ? this.#watch() : undefined;
    this.toggled.emit();
  }

  focus(): void {
    this.#panel.focus();
  }

  #mount({ parent, key = 'KeyI' }: InspectorOptions): () => void {
    const { root } = this.#panel;
    root.classList.toggle('floating', !parent);
    const host = isolate('able-inspector', ...(parent ? [root] : [root, this.#launcher]));
    // Apart from the panel, whose parent may clip or transform it.
    const overlayHost = isolate('able-inspector-overlay', this.#overlay.root);
    (parent ?? document.body).append(host);
    document.body.append(overlayHost);
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && this.#session.isPicking) {
        event.stopPropagation();
        return this.#session.act(() => (this.#session.isPicking = false));
      }
      if (event.code !== key || !event.altKey || event.ctrlKey || event.metaKey || event.repeat) return;
      event.preventDefault();
      this.#toggle();
    };
    // Capturing, so that the game gets neither key.
    addEventListener('keydown', onKey, { capture: true });
    return () => {
      this.#isDestroyed = true;
      this.#stopWatching?.();
      this.#stopWatching = undefined;
      removeEventListener('keydown', onKey, { capture: true });
      host.remove();
      overlayHost.remove();
      this.#session.timeline.destroy();
    };
  }

  /** For the user's own opening and closing, which moves the focus. */
  #toggle(): void {
    const hadFocus = this.#panel.root.matches(':focus-within');
    this.open = !this.open;
    if (this.open) this.#panel.focus();
    // Not to the launcher, which would take the game's Space for a press.
    else if (hadFocus) this.#session.game.backend?.element?.closest<HTMLElement>('[tabindex]')?.focus();
  }

  #watch(): () => void {
    const { game, world, touched } = this.#session;
    const showOverlay = (): void => this.#overlay.refresh(false);
    const refresh = (isUrgent: boolean): void => {
      this.#panel.refresh(isUrgent);
      showOverlay();
    };
    const timer = setInterval(() => refresh(false), REFRESH_MILLISECONDS);
    const disconnects = [
      () => clearInterval(timer),
      touched.connect(() => refresh(true)),
      game.afterFrame.connect(showOverlay),
      world.watchSystems(this.#times),
    ];
    refresh(true);
    return () => disconnects.forEach((disconnect) => disconnect());
  }
}
