import { bool, choice, defineComponent, defineTable, entity, f32, i32, i8 } from '../src/index.ts';
import { Spin, Velocity } from './motion.ts';
import { Collider } from './physics.ts';

/** Tumbles, stacks and swings, in the shape of itself and its attached children. Its layers are its `Collider`'s. */
export const RigidBody = defineComponent(
  'able:RigidBody',
  {
    /** Forces move a dynamic body. A kinematic one goes where the game moves it, and pushes. A fixed one stays. */
    kind: choice(['dynamic', 'fixed', 'kinematic']),
    /** The mass of a square metre. */
    density: f32({ default: 1, min: 1e-6, max: 1e6 }),
    /** Between two bodies it is the geometric mean of theirs. */
    friction: f32({ default: 0.5, min: 0 }),
    /** The share of its speed into a surface with which it comes back. Of two bodies, the higher counts. */
    bounce: f32({ min: 0, max: 1 }),
    /** After `t` seconds, about e^(-damping × t) of its speed is left. */
    damping: f32({ min: 0 }),
    /** The same for its spin. */
    spinDamping: f32({ min: 0 }),
    /** Multiplies `Gravity`. */
    gravityScale: f32({ default: 1 }),
    /** Nothing turns it, but a write to its `Rotation` or `Spin`. */
    upright: bool(),
    /** Reports contacts, and stops nothing. */
    sensor: bool(),
    /** Cannot skip through bodies that move, however fast it is. No body skips through a fixed one. */
    continuous: bool(),
    /** Whether it may fall asleep when it has all but stopped. */
    canSleep: bool({ default: true }),
    /** Written by each step, of a dynamic body. */
    asleep: bool(),
    /** Written by each step: its density times its area. */
    mass: f32({ min: 0 }),
  },
  { requires: [Collider, Velocity, Spin] },
);

/** Is pushed and turned for as long as it has this. A force of its mass × 900 holds it up against a gravity of 900. */
export const Force = defineComponent(
  'able:Force',
  {
    /** On its centre of mass, along the world's axes. */
    x: f32(),
    y: f32(),
    /** Clockwise: a force times its lever in pixels. */
    torque: f32(),
  },
  { requires: [RigidBody] },
);

/** Holds two bodies together. It is despawned when either is. `join` works the anchors out. */
export const Joint = defineComponent('able:Joint', {
  /** A pin turns, a slider slides, a weld does neither. A rope keeps them within `length`, and a spring near it. */
  kind: choice(['pin', 'slider', 'weld', 'rope', 'spring']),
  a: entity(),
  b: entity(),
  /** Where it holds each, in pixels from that body's position, along its own axes. */
  anchorAX: f32(),
  anchorAY: f32(),
  anchorBX: f32(),
  anchorBY: f32(),
  /** The angle of `b` less that of `a`, which a weld or slider keeps, and from which a pin's limits count. */
  restAngle: f32(),
  /** The direction in which `b` slides, as an angle in the frame of `a`. */
  axis: f32(),
  /** Of a rope or spring, in pixels. */
  length: f32({ min: 0 }),
  /** A spring's force for each pixel that it is stretched. */
  stiffness: f32({ default: 50, min: 0 }),
  /** A spring's force for each pixel a second. */
  damping: f32({ default: 1, min: 0 }),
  /** The limits of a pin in radians, or of a slider in pixels. None while both are 0. */
  min: f32(),
  max: f32(),
  /** Drives a pin in radians a second, or a slider in pixels a second. */
  motorSpeed: f32(),
  /** The most torque or force of the motor, or 0 for no limit. With no speed it makes a brake. */
  motorForce: f32({ min: 0 }),
  /** Whether the two collide with each other. */
  collide: bool(),
});

/** The impulses that wait for the next physics step. */
export const Impulses = defineTable(
  'able:Impulses',
  { body: entity(), x: f32(), y: f32(), hasPoint: bool(), atX: f32(), atY: f32() },
  { capacity: (entities) => 1024 + entities * 2 },
);

/** Like `Contacts`, for the pairs with a rigid body. The details are those of the step in which they met. */
export const RigidContacts = defineTable(
  'able:RigidContacts',
  {
    low: entity(),
    high: entity(),
    /** -1 while they are about to touch, for `waited` seconds so far. */
    isNew: i8(),
    waited: f32(),
    /** How many pairs of their pieces touch. */
    pairs: i32(),
    normalX: f32(),
    normalY: f32(),
    impulse: f32(),
    x: f32(),
    y: f32(),
  },
  { capacity: (entities) => Math.min(4096 + entities * 8, 16_000_000) },
);
