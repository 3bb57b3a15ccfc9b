import {
  bool,
  choice,
  color,
  data,
  defineComponent,
  defineEvent,
  defineResource,
  entity,
  f32,
  f64,
  i32,
  i8,
  text,
  u16,
} from '../src/index.ts';
import { Button } from './hud.ts';
import { PreviousPose } from './pictures.ts';
import { Rectangle } from './shapes.ts';
import { LocalTransform } from './transforms.ts';

/** Shows an image in nine slices, whose corners keep their size. It fills its `Rectangle` or `Layout`, or backs its caption. */
export const Panel = defineComponent(
  'able:Panel',
  {
    /** Its name among the scene's assets. Nothing is drawn while it is empty. */
    image: text(),
    /** The name of one of the image's slices, or the name or number of a frame. Empty for the whole image. */
    frame: data<string | number>({ default: '' }),
    /** The borders, in pixels of the image. If all are 0, they are the slice's own, or else a third of each side. */
    left: u16(),
    top: u16(),
    right: u16(),
    bottom: u16(),
    /** Enlarges the borders, as pixel art needs. */
    scale: f32({ default: 1, min: 0 }),
    /** Multiplies its colours. */
    tint: color(),
  },
  { requires: [PreviousPose] },
);

/**
 * Puts its children in a row or a column. With a `Rectangle` it has that size. Without, it fits them, and its `Fillable`,
 * `Outline` or `Panel` is drawn behind them.
 */
export const Layout = defineComponent(
  'able:Layout',
  {
    direction: choice(['column', 'row']),
    /** Between children, in pixels. */
    gap: f32(),
    /** Around them, in pixels. */
    padding: f32({ min: 0 }),
    /** Across the direction: 0 lines children up at the left or top, and 1 at the right or bottom. */
    align: f32({ default: 0.5 }),
    /** Where spare room along the direction leaves the children. */
    justify: choice(['center', 'start', 'end', 'spread']),
    /** The point of its box that lies at the position: 0 is left and 1 is right. A `Rectangle` is always centred. */
    anchorX: f32({ default: 0.5 }),
    /** 0 is the top and 1 the bottom. */
    anchorY: f32({ default: 0.5 }),
    minWidth: f32({ min: 0 }),
    minHeight: f32({ min: 0 }),
    /** Of its fill and outline. */
    cornerRadius: f32({ min: 0 }),
    /** Set to the size of its box, padding included. */
    width: f32(),
    height: f32(),
  },
  { requires: [PreviousPose] },
);

/** Has a place in its parent's `Layout`. A new child gets it, and goes last. Disable it to place the child yourself. */
export const LayoutItem = defineComponent(
  'able:LayoutItem',
  {
    /** Lower ones come first. */
    order: i32(),
  },
  { requires: [LocalTransform] },
);

/** Keeps the focus on one of the buttons among its descendants. Of several, the one on the highest layer has it. */
export const Menu = defineComponent('able:Menu', {
  /** The button that has the focus, or gets it back when a menu on top closes. */
  focus: entity(),
});

/** Sets a number, by dragging or with left and right. It draws itself in its `Rectangle`, 200 × 44 by default. */
export const Slider = defineComponent(
  'able:Slider',
  {
    value: f64(),
    /** The value at the left end. */
    min: f64(),
    /** The value at the right end. */
    max: f64({ default: 1 }),
    /** Values lie this far apart. At 0 any will do, and a key moves a twentieth of the way. */
    step: f64({ min: 0 }),
    color: color({ default: 0x38bdf8 }),
  },
  { requires: [Button, Rectangle] },
);

/** Is switched by a click. It draws itself in its `Rectangle`, 72 × 44 by default. */
export const Toggle = defineComponent(
  'able:Toggle',
  { on: bool(), color: color({ default: 0x38bdf8 }) },
  { requires: [Button, Rectangle] },
);

/** The player moved a slider or switched a toggle. The name is its `Button`'s, and a toggle's value is 1 or 0. */
export const ValueChanged = defineEvent(
  'able:ValueChanged',
  { entity: entity(), name: text(), value: f64() },
  { capacity: 64 },
);

/** Where the arrows, the gamepad's cross and its left stick point. */
export const MenuKeys = defineResource('able:MenuKeys', {
  x: i8(),
  y: i8(),
  /** Not 0 in the step in which a direction is taken. */
  pressedX: i8(),
  pressedY: i8(),
  /** As `pressedX`, and again and again while it is held. */
  repeatedX: i8(),
  /** Real seconds until it repeats. */
  wait: f64(),
});
