/** For so many frames an axis must stay in the middle to pass for a stick, unless it was first seen there. */
const RESTING_FRAMES = 60;
const MIDDLE = 0.15;

/** A stick at rest trembles. Without rounding, that would be an event in every step. */
function steady(value = 0): number {
  return Math.abs(value) >= 0.04 ? Math.round(value * 128) / 128 : 0;
}

/**
 * One device that the browser lists as a gamepad. Without the standard layout it may be a plain pad, or else pedals, a
 * throttle or a mouse. So an axis of such a device counts only once it has rested in the middle, and a button once it
 * has been up.
 */
export class Pad {
  /** Its place among the players, from when it first shows itself to be a gamepad. */
  seat: number | undefined;
  #state: Gamepad;
  readonly #restedFrames: number[];
  readonly #wasUp: boolean[] = [];

  constructor(state: Gamepad) {
    this.#state = state;
    this.#restedFrames = state.axes.map((tilt) => (Math.abs(tilt) < MIDDLE ? RESTING_FRAMES : 0));
  }

  get isStandard(): boolean {
    return (this.#state.mapping ?? 'standard') === 'standard';
  }

  /** Whether it is known for a gamepad, or is being used as one. */
  get isGamepad(): boolean {
    const { axes, buttons } = this.#state;
    return (
      this.isStandard ||
      buttons.some((_, i) => this.pressed(i)) ||
      axes.some((_, i) => Math.abs(this.tilt(i)) >= MIDDLE)
    );
  }

  /** Call once a frame. */
  update(state: Gamepad): void {
    const rested = this.#restedFrames;
    this.#state = state;
    state.buttons.forEach(({ pressed }, i) => (this.#wasUp[i] ||= !pressed));
    state.axes.forEach((tilt, i) => {
      if (rested[i] < RESTING_FRAMES) rested[i] = Math.abs(tilt) < MIDDLE ? rested[i] + 1 : 0;
    });
  }

  pressed(button: number): boolean {
    return (this.isStandard || this.#wasUp[button]) && this.#state.buttons[button]?.pressed;
  }

  pull(button: number): number {
    return this.isStandard || this.#wasUp[button] ? steady(this.#state.buttons[button]?.value) : 0;
  }

  tilt(axis: number): number {
    return this.isStandard || this.#restedFrames[axis] === RESTING_FRAMES ? steady(this.#state.axes[axis]) : 0;
  }
}
