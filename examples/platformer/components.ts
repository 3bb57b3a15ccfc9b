import { bool, defineComponent, defineResource, defineStates, f32, i32, Position, Velocity } from 'able-ecs';

export const Flow = defineStates(['title', 'play', 'paused', 'cleared', 'won', 'lost']);

export const FULL_HEARTS = 4;

/** What carries over from level to level. */
export const Progress = defineResource(
  'Progress',
  {
    level: i32(),
    hearts: i32(),
    coins: i32(),
    score: i32(),
    best: i32(),
    /** The coins and the score with which this level began, and begins again. */
    bankedCoins: i32(),
    bankedScore: i32(),
  },
  {
    version: 2,
    // Such a save cannot tell which level gave what, so past the first it keeps all.
    migrate: { 1: (old) => (old.level === 0 ? old : { ...old, bankedCoins: old.coins, bankedScore: old.score }) },
  },
);

/** Is steered by the player. Each time is the seconds that are left. */
export const Player = defineComponent('Player', {
  /** It may still jump, though it has run off an edge. */
  coyoteTime: f32(),
  /** A press in the air still counts on landing. */
  jumpBuffer: f32(),
  /** Whether it rises from a jump, which letting go cuts short. */
  isJumping: bool(),
  /** It cannot be steered, and cannot be hurt. */
  stun: f32(),
  shield: f32(),
  /** Where it comes back after a fall into the water. */
  homeX: f32(),
  homeY: f32(),
});

/** Is picked up by a touch. */
export const Treasure = defineComponent(
  'Treasure',
  { points: i32(), coins: i32(), hearts: i32() },
  { requires: [Position] },
);

/** Costs a heart to touch. */
export const Harmful = defineComponent('Harmful', {}, { requires: [Position] });

/** Dies when it is jumped on. */
export const Stompable = defineComponent('Stompable', { points: i32({ default: 50 }) });

/** Throws the player up, at this many pixels a second. */
export const Springy = defineComponent('Springy', { launch: f32({ default: 470, min: 0 }) }, { requires: [Position] });

/** Walks to and fro, at this many pixels a second. Negative is to the left. */
export const Patrol = defineComponent('Patrol', { pace: f32({ default: -26 }) });

/** Glides `reachX` and `reachY` pixels from where it starts, and back, in each period of seconds. */
export const Shuttle = defineComponent(
  'Shuttle',
  { reachX: f32(), reachY: f32(), period: f32({ default: 4, min: 0.1 }), phase: f32() },
  { requires: [Velocity] },
);

/** Becomes the player's home at a touch. */
export const Checkpoint = defineComponent('Checkpoint', { isLit: bool() }, { requires: [Position] });
