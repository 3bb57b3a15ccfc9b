import { defineEvent } from '../src/events/event.ts';
import { i32 } from '../src/fields/numbers.ts';
import { bool, entity, text } from '../src/fields/others.ts';
import { defineComponent } from '../src/stores/component.ts';
import { PreviousPose } from './previous-pose.ts';

/** Can be pressed, within its `Rectangle`, `Square`, `Circle` or `Sprite`. */
export const Button = defineComponent(
  'Button',
  {
    /** Passed on in `ButtonClicked`. While the button is held, so is the input of this name. */
    name: text(),
    /** A key that presses it, such as `KeyR`. */
    key: text(),
    /** Whether Tab can reach it. */
    focusable: bool({ default: true }),
    /** Whether it is lightened under the mouse, darkened while held and ringed in focus. */
    highlights: bool({ default: true }),
    /** Set while the mouse is over it, unpressed. */
    hovered: bool(),
    /** Set while a pointer or key holds it down. */
    held: bool(),
    /** Set for the one step in which it was let go. */
    clicked: bool(),
    /** One bit for each pointer or key that went down on it and is still down. */
    holders: i32(),
  },
  { requires: [PreviousPose] },
);

/** A button was pressed and let go. */
export const ButtonClicked = defineEvent('ButtonClicked', { entity: entity(), name: text() });
