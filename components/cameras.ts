import { defineComponent, defineResource, entity, f32, f64, i32 } from '../src/index.ts';
import { Camera } from './pictures.ts';
import { Rotation } from './transforms.ts';

/** Keeps a camera on an entity. */
export const Follow = defineComponent(
  'Follow',
  {
    target: entity(),
    /** The seconds in which it closes about two thirds of the gap. 0 keeps up exactly. */
    lag: f32({ min: 0 }),
    /** How far the target may stray, each way, before the camera moves. */
    slackX: f32({ min: 0 }),
    slackY: f32({ min: 0 }),
    /** Where it looks, relative to the target. */
    offsetX: f32(),
    offsetY: f32(),
  },
  { requires: [Camera] },
);

/** Lets the player drag a camera, and zoom it by wheel or pinch. */
export const PanZoom = defineComponent(
  'PanZoom',
  { minZoom: f32({ default: 0.1, min: 1e-6 }), maxZoom: f32({ default: 10, min: 1e-6 }) },
  { requires: [Camera] },
);

/** Carries a camera round a point, turning as it goes so that the point stays straight below. */
export const Orbit = defineComponent(
  'Orbit',
  {
    /** While it is alive, `x` and `y` follow it. */
    target: entity(),
    x: f32(),
    y: f32(),
    radius: f32({ min: 0 }),
    /** In radians a second, clockwise. */
    speed: f32(),
    /** The radians that dragging one pixel sideways turns it. 0 ignores the pointer. */
    dragRate: f32({ default: 0.005 }),
  },
  { requires: [Camera, Rotation] },
);

/** Keeps what a camera shows within a rectangle of the world. One smaller than the view is centred. */
export const CameraBounds = defineComponent(
  'CameraBounds',
  { left: f32(), top: f32(), right: f32(), bottom: f32() },
  { requires: [Camera] },
);

/** Shakes a camera's picture. Set `strength` at each blow. */
export const Shake = defineComponent(
  'Shake',
  {
    /** The farthest it moves, in screen pixels. */
    strength: f32({ min: 0 }),
    /** After `t` seconds, about e^(-decay × t) of the strength is left. */
    decay: f32({ default: 8, min: 0 }),
    /** Swings a second. */
    frequency: f32({ default: 17, min: 0 }),
    /** In radians. */
    phase: f32(),
  },
  { requires: [Camera] },
);

/** What the pointers did to the camera in this step, in screen pixels. */
export const Gesture = defineResource('Gesture', {
  /** One bit for each pointer that takes part. */
  pointers: i32(),
  /** Their middle, and their mean distance from it. */
  x: f64(),
  y: f64(),
  span: f64(),
  movedX: f64(),
  movedY: f64(),
  /** By how much to multiply the zoom, and about which point. */
  factor: f64({ default: 1 }),
  pivotX: f64(),
  pivotY: f64(),
});
