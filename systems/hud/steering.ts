import { perWorld } from '../../src/extend.ts';

class Steering {
  /** Whether `GamepadA` presses the button in focus. */
  hasGamepad = false;
  /** In this step: whether a `Menu` looks after the focus, and which way a gamepad moves it. */
  isInMenu = false;
  way = 0;
}

/** How `widgetPlugin` takes a hand in the focus. Without it, buttons answer as they always have. */
export const steeringOf = perWorld(() => new Steering());
