import type { Game } from '../../src/host/loop/game.ts';
import { Feed } from './feed.ts';

// In the order of the standard layout, with the letters of an Xbox pad.
const BUTTONS = [
  'GamepadA',
  'GamepadB',
  'GamepadX',
  'GamepadY',
  'GamepadLeftBumper',
  'GamepadRightBumper',
  'GamepadLeftTrigger',
  'GamepadRightTrigger',
  'GamepadBack',
  'GamepadStart',
  'GamepadLeftStick',
  'GamepadRightStick',
  'GamepadUp',
  'GamepadDown',
  'GamepadLeft',
  'GamepadRight',
  'GamepadHome',
] as const;
const AXES = ['GamepadLeftX', 'GamepadLeftY', 'GamepadRightX', 'GamepadRightY'] as const;
const TRIGGERS = [
  [6, 'GamepadLeftPull'],
  [7, 'GamepadRightPull'],
] as const;

/** A stick at rest trembles. Without rounding, that would be an event in every step. */
function steady(value: number): number {
  return Math.abs(value) >= 0.04 ? Math.round(value * 128) / 128 : 0;
}

function read(pads: readonly Gamepad[], feed: Feed): void {
  BUTTONS.forEach((name, i) =>
    feed.button(
      name,
      pads.some(({ buttons }) => buttons[i]?.pressed),
    ),
  );
  AXES.forEach((name, i) => {
    const tilts = pads.map(({ axes }) => steady(axes[i] ?? 0));
    feed.value(
      name,
      tilts.reduce((most, tilt) => (Math.abs(tilt) > Math.abs(most) ? tilt : most), 0),
    );
  });
  for (const [i, name] of TRIGGERS) {
    feed.value(name, Math.max(0, ...pads.map(({ buttons }) => steady(buttons[i]?.value ?? 0))));
  }
}

/** Browsers send no events for a gamepad's buttons, so it is read once a frame. */
export class Gamepads {
  readonly #feeds: Feed[] = [];
  readonly #game: Game;
  readonly #player: number;
  readonly #isSeparate: boolean;
  /** Asking for the pads makes garbage, so it waits until there is one. */
  #isAnyConnected = true;

  constructor(game: Game, player: number, isSeparate: boolean) {
    this.#game = game;
    this.#player = player;
    this.#isSeparate = isSeparate;
  }

  listen(signal: AbortSignal): void {
    window.addEventListener('gamepadconnected', () => (this.#isAnyConnected = true), { signal });
  }

  poll(): void {
    if (!this.#isAnyConnected) return;
    const pads = connectedPads();
    this.#isAnyConnected = pads.length > 0;
    const slotOf = ({ index }: Gamepad): number => (this.#isSeparate ? index : 0);
    const slots = Math.max(this.#feeds.length, ...pads.map((pad) => slotOf(pad) + 1));
    for (let slot = 0; slot < slots; slot++) {
      this.#feeds[slot] ??= new Feed(this.#game, this.#player + slot);
      read(
        pads.filter((pad) => slotOf(pad) === slot),
        this.#feeds[slot],
      );
    }
  }

  flush(): void {
    for (let i = 0; i < this.#feeds.length; i++) this.#feeds[i].flush();
  }

  releaseAll(): void {
    for (const feed of this.#feeds) feed.releaseAll();
  }
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    // An insecure page has no such function, and a frame may lack the permission.
    return [];
  }
}
