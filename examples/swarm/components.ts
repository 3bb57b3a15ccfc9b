import { defineComponent, defineResource, defineStates, f32, f64, i32, u8 } from 'able-ecs';

export const Flow = defineStates(['title', 'play', 'paused', 'upgrade', 'won', 'lost']);

/** One of the swarm. */
export const Bug = defineComponent('Bug', {
  /** The lowest ranks hunt, and the rest circle. */
  rank: i32(),
  /** Where it circles: 0 is the edge of the eye, and 1 the rim of the storm. */
  lane: f32(),
  /** In pixels a second. */
  speed: f32(),
  /** The damage that kills it, and how much it has taken. */
  toughness: u8({ default: 1 }),
  wounds: u8(),
  /** Its tint while it hunts, as 0xRRGGBB. */
  warPaint: i32(),
  /** The way out of the crush, in bugs a cell. */
  pushX: f32(),
  pushY: f32(),
});

/** What every bug knows. */
export const Storm = defineResource('Storm', {
  /** The middle of the eye. */
  x: f32(),
  y: f32(),
  /** The radius of the eye, and the thickness of the wall around it. */
  eye: f32(),
  depth: f32(),
  preyX: f32(),
  preyY: f32(),
  /** How many bugs hunt. */
  hunters: i32(),
  /** In seconds. It wraps round at a whole number of turns. */
  clock: f32(),
});

/** Is the player. Times are in seconds. */
export const Hero = defineComponent('Hero', {
  hearts: i32({ default: 5 }),
  /** The time left in which nothing can hurt it. */
  shield: f32(),
  /** The time that it has spent in the wall of the storm since it entered, or was last hurt. */
  chill: f32(),
  /** The time until it can shoot, and until it can flash. */
  reload: f32(),
  recharge: f32(),
  /** Where it shoots, in radians. */
  aim: f32(),
});

/** The level of each upgrade. */
export const Powers = defineComponent('Powers', { bolts: u8(), haste: u8(), pierce: u8(), wards: u8(), wings: u8() });

/** Harms the bugs that it touches. */
export const Weapon = defineComponent('Weapon', {
  damage: u8({ default: 1 }),
  /** It is spent after this many. 0 for never. */
  hits: u8(),
});

/** Grows its circle to this radius over its lifetime. */
export const Swelling = defineComponent('Swelling', { radius: f32() });

/** Circles the hero, this many radians ahead of the first of its kind. */
export const Circling = defineComponent('Circling', { lead: f32() });

/** The score of the current game. */
export const Night = defineResource('Night', {
  /** In seconds. */
  length: f64(),
  elapsed: f64(),
  score: i32(),
  best: i32(),
  /** Dew gathered since the last upgrade, and how much the next one takes. */
  dew: i32(),
  dewNeeded: i32(),
});
