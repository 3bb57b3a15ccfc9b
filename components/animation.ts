import { bool, defineComponent, defineEvent, entity, f32, f64, i32, text } from '../src/index.ts';
import { Sprite } from './pictures.ts';

/** Plays an animation of its sprite's image. */
export const Animated = defineComponent(
  'Animated',
  {
    /** The animation's name. A new name starts from the beginning, and an empty one leaves the frame alone. */
    tag: text(),
    /** 1 is the animation's own pace, and 0 holds it. */
    speed: f32({ default: 1, min: 0 }),
    /** How many passes to play: -1 for ever, and 0 as the animation says. */
    plays: i32({ min: -1, max: 65_535 }),
    /** Set while it rests on its last frame. */
    finished: bool(),
    /** The tag that is under way. Empty it to start again. */
    current: text(),
    /** How many frames have passed, and the seconds spent on this one. */
    passed: i32({ min: 0 }),
    elapsed: f64(),
  },
  { requires: [Sprite] },
);

/** An animation played its last frame. */
export const AnimationEnded = defineEvent(
  'AnimationEnded',
  { entity: entity(), tag: text() },
  { capacity: (entities) => 2 * entities },
);
