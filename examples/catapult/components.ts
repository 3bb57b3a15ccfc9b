import { bool, color, defineComponent, defineResource, defineStates, f32, i32, text } from 'able-ecs';

export const Flow = defineStates(['title', 'play', 'paused', 'cleared', 'won', 'lost']);

// In pixels. The ground is at y = 0, and the catapult at x = 0.
export const GRAVITY = 900;
export const LEFT = -130;
export const RIGHT = 900;
/** Where a stone leaves the arm. */
export const RELEASE_X = 14;
export const RELEASE_Y = -120;
/** Beyond the edge of any window. */
export const FAR = 6000;

export const Siege = defineResource('Siege', {
  level: i32(),
  stones: i32(),
  points: i32(),
  /** When the level began, for another try. */
  banked: i32(),
  best: i32(),
  /** Seconds since the last throw, and for how many of them all has been still. */
  flight: f32(),
  calm: f32(),
  isLoaded: bool(),
});

export const Aim = defineResource('Aim', {
  /** Above the horizon, in radians. */
  angle: f32({ default: 0.6 }),
  power: f32({ default: 0.6, min: 0, max: 1 }),
  /** Where on the screen a drag began, and whether it has gone far enough to throw. */
  isDragging: bool(),
  isDrawn: bool(),
  fromX: f32(),
  fromY: f32(),
});

/** Takes damage from blows, and breaks. */
export const Breakable = defineComponent('Breakable', {
  /** What is left, as the change of speed in pixels a second that would break it. */
  strength: f32(),
  points: i32(),
  chips: color(),
  sound: text({ default: 'crack' }),
});

/** Must go, for the level to be cleared. */
export const Foe = defineComponent('Foe', {});

/** Blows up when it breaks. */
export const Explosive = defineComponent('Explosive', {
  reach: f32({ default: 170 }),
  /** What it gives to a body right beside it, in pixels a second. */
  speed: f32({ default: 750 }),
});

/** Was thrown, and is cleared away before the next throw. */
export const Thrown = defineComponent('Thrown', {});
