import {
  bool,
  choice,
  color,
  defineComponent,
  defineResource,
  entity,
  f32,
  i32,
  Layer,
  Position,
  text,
} from 'able-ecs';
import { CORAL, PAPER } from './theme.ts';

/** Is a page of the deck. What stands on it are its children. */
export const Slide = defineComponent('Slide', {
  /** Slides are shown in ascending order. */
  order: f32({ min: -1e6, max: 1e6 }),
  background: color({ default: PAPER }),
  /** How many items were ever put on it: tells where the next one goes. */
  added: i32({ min: 0 }),
});

/** Stands on a slide, and can be selected, moved and deleted. */
export const Item = defineComponent('Item', {}, { requires: [Position, Layer] });

/** Does something when pressed. */
export const Pressable = defineComponent('Pressable', {
  action: choice(['count', 'next', 'previous', 'first', 'fillAll']),
  /** What `count` counts. */
  presses: i32({ min: 0 }),
});

/** What is being looked at and worked on. */
export const Editor = defineResource('Editor', {
  slide: entity(),
  selected: entity(),
  /** The colour of "Fill all", and of new fills. */
  paint: color({ default: CORAL }),
  /** The label of the edit that is under way, such as typing. Its parts are undone as one. */
  gesture: text(),
  /** The button that was pressed last, and the seconds for which it still glows. */
  pressed: entity(),
  glow: f32({ min: 0 }),
});

/** What the pointer holds. */
export const Grip = defineResource('Grip', {
  holds: choice(['nothing', 'item', 'corner']),
  /** False until it has moved far enough to be a drag, not a click. */
  dragged: bool(),
  /** Multiplies the reach of a corner and the length of a click. Above 1 for a finger. */
  slack: f32({ default: 1, min: 1 }),
  /** For an item, its position when gripped. For a corner, the opposite one, which stays put. */
  x: f32(),
  y: f32(),
  /** For a corner, which way it lies from the opposite one: 1 or -1 on each axis. */
  towardX: f32(),
  towardY: f32(),
});
