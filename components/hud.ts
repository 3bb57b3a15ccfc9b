import {
  bool,
  color,
  defineComponent,
  defineEvent,
  defineResource,
  entity,
  f32,
  f64,
  i32,
  text,
} from '../src/index.ts';
import { Hud, PreviousPose } from './pictures.ts';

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

/** A thumb stick on the screen. It draws itself. */
export const Stick = defineComponent(
  'Stick',
  {
    /** How far the knob can go, in pixels. A touch within one and a half times that takes it. */
    radius: f32({ default: 48, min: 1 }),
    /** The share of the radius within which it reads 0. */
    deadZone: f32({ default: 0.15, min: 0, max: 0.99 }),
    color: color(),
    /** The input values that it sets. */
    nameX: text({ default: 'StickX' }),
    nameY: text({ default: 'StickY' }),
    /** From -1 to 1, and together no longer than 1. */
    x: f32(),
    y: f32(),
    /** The index of the pointer that holds it, or -1. */
    pointer: i32({ default: -1, min: -1, max: 9 }),
  },
  { requires: [PreviousPose, Hud] },
);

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

/** What `menuGuard` keeps, in real seconds: how long the keys must rest, and how much of that is still to come. */
export const MenuGuard = defineResource('MenuGuard', { seconds: f64({ min: 0 }), left: f64({ min: 0 }) });
