import type { Game } from '../../src/host/loop/game.ts';
import { Feed } from './feed.ts';
import { Pad } from './pad.ts';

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

function strongest(pads: readonly Pad[], axis: number): number {
  return pads.map((pad) => pad.tilt(axis)).reduce((most, tilt) => (Math.abs(tilt) > Math.abs(most) ? tilt : most), 0);
}

function read(pads: readonly Pad[], feed: Feed, hasLostOne: boolean): void {
  const standard = pads.filter(({ isStandard }) => isStandard);
  BUTTONS.forEach((name, i) => {
    const down = pads.some((pad) => pad.pressed(i));
    if (hasLostOne && !down) feed.cancel(name);
    else feed.button(name, down);
  });
  AXES.forEach((name, i) => feed.value(name, strongest(standard, i) || strongest(pads, i)));
  for (const [i, name] of TRIGGERS) feed.value(name, Math.max(0, ...pads.map((pad) => pad.pull(i))));
}

/** Browsers send no events for a gamepad's buttons, so it is read once a frame. */
export class Gamepads {
  readonly #feeds: Feed[] = [];
  readonly #game: Game;
  readonly #player: number;
  readonly #isSeparate: boolean;
  #pads = new Map<string, Pad>();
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
    const lost = this.#pads;
    this.#pads = new Map();
    let strangers = 0;
    const unseated: [Pad, wanted: number][] = [];
    for (const state of connectedPads()) {
      const key = `${state.index} ${state.id}`;
      const pad = lost.get(key) ?? new Pad(state);
      lost.delete(key);
      this.#pads.set(key, pad);
      pad.update(state);
      if (pad.seat !== undefined) continue;
      if (pad.isGamepad) unseated.push([pad, state.index - strangers]);
      else strangers++;
    }
    for (const [pad, wanted] of unseated) pad.seat = this.#freeSeat(wanted);
    this.#isAnyConnected = this.#pads.size > 0;
    this.#feeds.forEach((feed, seat) => read(seatedAt(this.#pads, seat), feed, seatedAt(lost, seat).length > 0));
  }

  #freeSeat(wanted: number): number {
    const feeds = this.#feeds;
    let seat = this.#isSeparate ? wanted : 0;
    while (this.#isSeparate && seatedAt(this.#pads, seat).length > 0) seat++;
    while (feeds.length <= seat) feeds.push(new Feed(this.#game, this.#player + feeds.length));
    return seat;
  }

  flush(): void {
    for (let i = 0; i < this.#feeds.length; i++) this.#feeds[i].flush();
  }

  releaseAll(): void {
    for (const feed of this.#feeds) feed.releaseAll();
  }
}

function seatedAt(pads: ReadonlyMap<string, Pad>, seat: number): Pad[] {
  return [...pads.values()].filter((pad) => pad.seat === seat);
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    // An insecure page has no such function, and a frame may lack the permission.
    return [];
  }
}
