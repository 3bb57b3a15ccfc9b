/**
 * Something that a player did, as plain data that JSON can hold. `player` is 0 unless given.
 *
 * - `button`: a key by its `code`, `MouseRight`, `GamepadA`, or a name of your own, went down or up.
 * - `value`: a number that lasts until it is set again: a stick, a slider.
 * - `pointer`: the mouse or first finger (`index` 0) or a further finger moved and, if `down` is given, went down or up.
 * - `wheel`: scrolling, in CSS pixels.
 * - `command`: a one-off message from the page's interface.
 * - `blur`: the player has left the window. It lets go of their every button and pointer.
 *
 * A release that is `cancelled` was not the player's doing, and clicks nothing.
 */
export type InputEvent = { readonly player?: number } & (
  | { readonly type: 'button'; readonly name: string; readonly down: boolean; readonly cancelled?: boolean }
  | { readonly type: 'value'; readonly name: string; readonly value: number }
  | {
      readonly type: 'pointer';
      readonly index?: number;
      readonly down?: boolean;
      readonly cancelled?: boolean;
      /** In the world. */
      readonly x: number;
      readonly y: number;
      /** On the screen. The same as `x` and `y` unless given. */
      readonly screenX?: number;
      readonly screenY?: number;
    }
  | { readonly type: 'wheel'; readonly x: number; readonly y: number }
  | { readonly type: 'command'; readonly name: string; readonly data?: unknown }
  | { readonly type: 'blur' }
);

/** The mouse or a finger, as the current step sees it. */
export interface Pointer {
  /** In the world. */
  readonly x: number;
  /** In the world, downwards. */
  readonly y: number;
  /** On the screen, as a HUD measures it. */
  readonly screenX: number;
  /** On the screen, downwards. */
  readonly screenY: number;
  /** Where in the world it last went down. */
  readonly startX: number;
  /** Where in the world it last went down, like `startX`. */
  readonly startY: number;
  /** Whether it is down. */
  readonly held: boolean;
  /** Whether it went down in this step. */
  readonly pressed: boolean;
  /** Whether it went up in this step. */
  readonly released: boolean;
}

/** Events queue up between steps. Each step starts by consuming them, and its systems read the result. */
export interface Input {
  /** Whether the button is down. The mouse and the first finger are the button `Pointer`. */
  held(name: string, player?: number): boolean;
  /** Whether the button went down in this step. */
  pressed(name: string, player?: number): boolean;
  /** Whether the button went up in this step. A quick tap is pressed and released in the same one. */
  released(name: string, player?: number): boolean;
  /** Whether it went up in this step through no wish of the player's: a touch taken away, a pad unplugged, a `blur`. */
  cancelled(name: string, player?: number): boolean;
  /** Whether the player left the window in this step: the moment to pause. */
  blurred(player?: number): boolean;
  /** The last number set under this name, 1 for a held button, and otherwise 0. */
  value(name: string, player?: number): number;
  /** The mouse or first finger, or with an index up to 9 a further finger. Always the same object, so a set-up can bind it. */
  pointer(index?: number, player?: number): Pointer;
  /** How far the wheel turned in this step, in CSS pixels. */
  readonly wheelX: number;
  /** How far the wheel turned up or down in this step, in CSS pixels. */
  readonly wheelY: number;
  /** What this step consumed, in order, commands included. Between steps, what the last one did. Safe to keep. */
  readonly events: readonly InputEvent[];

  /** Queues a copy of the event. */
  push(event: InputEvent): void;
  /** Queues a button going down. */
  press(name: string, player?: number): void;
  /** Queues a button going up. */
  release(name: string, player?: number): void;
  /** Queues a button going down and up. */
  tap(name: string, player?: number): void;
  /** Queues a number that lasts. */
  set(name: string, value: number, player?: number): void;
  /** Queues a command, with any data that JSON can hold. */
  send(name: string, data?: unknown, player?: number): void;
  /** Queues the pointer moving to a point of the world and, if `down` is given, going down or up there. */
  point(x: number, y: number, down?: boolean): void;

  /** Removes one step's events from the queue: all, or those before a button's second press, which so gets its own step. */
  take(): readonly InputEvent[];
  /** Gives the next step exactly these events, and leaves the queue for a later one. For replays and netplay. */
  feed(events: readonly InputEvent[]): void;
}
