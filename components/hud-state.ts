import { f64, i32 } from '../src/fields/numbers.ts';
import { bool, entity } from '../src/fields/others.ts';
import { defineResource } from '../src/stores/resource.ts';

/** What buttons and sticks have of the player's attention. */
export const HudState = defineResource('HudState', {
  /** The button that Enter and Space press. Set it when a menu opens. A click or tap anywhere clears it. */
  focus: entity(),
  /** One bit for each pointer that went down on a button or stick, until the step after it lifts. Bit 0 is the mouse. */
  pointers: i32(),
  /** Where the mouse last was, and whether it got there unpressed, which a finger cannot. */
  mouseX: f64(),
  mouseY: f64(),
  isHovering: bool(),
});
