import { refineField } from '../src/extend.ts';
import { bool, choice, color, data, defineComponent, entity, f32, i32, text } from '../src/index.ts';
import { Camera, PreviousPose } from './pictures.ts';

const LAST_LAYER = 1_000_000;
const layer = (value: number) => i32({ default: value, min: -LAST_LAYER, max: LAST_LAYER });
const fraction = (value: number) => f32({ default: value, min: 0, max: 1 });
const pixels = () => i32({ default: 256, min: 1, max: 2048 });

/** Combines its colours with those behind it in another way. */
export const Blend = defineComponent(
  'able:Blend',
  { mode: choice(['normal', 'add', 'multiply', 'screen']) },
  { cosmetic: true },
);

/** Has its fill or picture mixed towards a colour. Its alpha stays. */
export const Flash = defineComponent(
  'able:Flash',
  {
    color: color(),
    /** 0 leaves it as it is, and 1 makes it all that colour. */
    amount: fraction(1),
    /** How much `amount` falls in a second. */
    fade: f32({ min: 0 }),
  },
  { cosmetic: true },
);

/** Makes a camera draw into a part of the screen, given in fractions of it. Its `Fillable` is its background. */
export const Viewport = defineComponent(
  'able:Viewport',
  {
    x: fraction(0),
    y: fraction(0),
    width: fraction(1),
    height: fraction(1),
    /** Higher orders cover lower ones, and higher ids those of the same order. */
    order: i32(),
  },
  { requires: [Camera] },
);

/** Makes a camera draw into an image that sprites can show. Its `Fillable` is its background. */
export const CameraTexture = defineComponent(
  'able:CameraTexture',
  {
    /** The name for `Sprite.image`. */
    image: text(),
    /** In pixels of the image. */
    width: pixels(),
    height: pixels(),
  },
  { requires: [Camera] },
);

/** The layers that a camera shows, that a `Mask` cuts, or that are `Filtered`. */
export const LayerRange = defineComponent(
  'able:LayerRange',
  {
    /** The lowest `Layer.index`. */
    from: layer(-LAST_LAYER),
    /** The highest. */
    to: layer(LAST_LAYER),
    /** Indices between those that are left out. */
    except: refineField(data<readonly number[]>({ default: [] }), {
      accepts: (value) => Array.isArray(value) && value.every(Number.isInteger),
      expected: 'an array of whole numbers',
    }),
    /** For a mask or a filter: means layers of the HUD, and not of the world. */
    hud: bool(),
  },
  { cosmetic: true },
);

/** Is shown by one camera alone, and so is what is attached to it. Its `Hud` is anchored in that camera's viewport. */
export const SeenBy = defineComponent('able:SeenBy', { camera: entity() });

/** Cuts what is attached to it to a box round its position. A button does not answer outside the box. */
export const Clip = defineComponent(
  'able:Clip',
  {
    width: f32({ min: 0 }),
    height: f32({ min: 0 }),
    /** The point of the box that lies at the position: 0 is left and 1 is right. */
    anchorX: f32({ default: 0.5 }),
    /** 0 is the top and 1 the bottom. */
    anchorY: f32({ default: 0.5 }),
  },
  { requires: [PreviousPose] },
);

/** Is not seen itself: the world, or its `LayerRange`, shows only where its picture is. Masks of one range add up. */
export const Mask = defineComponent(
  'able:Mask',
  {
    /** Shows them only where its picture is not. */
    invert: bool(),
  },
  { cosmetic: true },
);

/** Multiplies the layers below its own by a colour. Each `Light`, and whatever is on its layer, lightens that. */
export const Darkness = defineComponent(
  'able:Darkness',
  { color: color({ default: 0x101020 }), layer: layer(1000) },
  { cosmetic: true },
);

/** Shines into the `Darkness`. Where there is none, it glows on its own layer. */
export const Light = defineComponent(
  'able:Light',
  {
    /** In pixels: where it has faded to nothing. */
    radius: f32({ default: 100, min: 0 }),
    color: color(),
    intensity: fraction(1),
  },
  { requires: [PreviousPose], cosmetic: true },
);

/** Puts a picture through a filter: that of its camera, or else of its `LayerRange`, or else the whole screen. */
export const Filtered = defineComponent(
  'able:Filtered',
  {
    /** A name that the back end knows. */
    filter: text(),
  },
  { cosmetic: true },
);

/** Shows one of the back end's own objects, at its pose and its `Layer`. */
export const BackendObject = defineComponent(
  'able:BackendObject',
  {
    /** A name that the back end knows. */
    name: text(),
  },
  { requires: [PreviousPose], cosmetic: true },
);
