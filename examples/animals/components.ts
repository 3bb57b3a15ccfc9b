import { choice, defineComponent, defineResource, f32, i32, text } from 'able-ecs';

/** The most animals that the slider offers. */
export const LARGEST_CROWD = 100_000;

/** The pictures that a body can have, by their file names. Those that look at home in water come first. */
export const PICTURES = ['fish-orange', 'fish-yellow', 'fish-mint', 'penguin', 'bird-red', 'bird-blue', 'dog'] as const;

/** Only drawing reads it: no behaviour depends on looks. */
export const Look = defineComponent('Look', { picture: choice(PICTURES) });

/** A specimen: labelled, drawn at full size, and listed in the report. */
export const Named = defineComponent('Named', { name: text() });

/** The animal that the panel shows. */
export const Selected = defineComponent('Selected');

/** What makes one animal's path differ from another's. */
export const Temper = defineComponent('Temper', {
  /** An angle that shifts every rhythm. Those that share it keep together. */
  flock: f32(),
  /** Its place across the flock, and across the meadow. */
  lane: f32({ min: -1, max: 1 }),
  /** How far it strays from its lane, and from where the others turn. */
  scatter: f32({ min: -1, max: 1 }),
  /** Scales its speed. */
  pace: f32({ default: 1, min: 0 }),
});

/** Where it wants to be. Each step, every capability makes an offer, and the strongest urge wins. */
export const Goal = defineComponent('Goal', {
  urge: f32(),
  y: f32(),
  /** It turns round at these. */
  left: f32(),
  right: f32(),
  /** In pixels a second. */
  speed: f32(),
  /** 1 to the right, -1 to the left. */
  heading: f32({ default: 1 }),
});

/** How it holds itself. */
export const Pose = defineComponent('Pose', {
  /** The angle within one stride, stroke or wingbeat. */
  beat: f32(),
  tilt: f32(),
  /** The picture's scale across: negative to the left, and narrow in a turn. */
  facing: f32({ default: 1 }),
  /** From 0 to 1, as it settles on its feet. */
  standing: f32(),
  /** 1 for wings straight up, -1 for straight down. */
  flap: f32(),
});

/** How many animals there should be, specimens included. */
export const Crowd = defineResource('Crowd', { size: i32({ min: 0 }) });

/** Seconds: since the start, wrapped round, and of the last step. */
export const Time = defineResource('Time', { now: f32(), step: f32() });
