import { refineField } from '../src/extend.ts';
import { bool, color, data, defineComponent, defineResource, f32, i32, text } from '../src/index.ts';
import { Position } from './transforms.ts';

/** Where it was when the last step began, so that it can be drawn between steps. It comes with whatever is drawn. */
export const PreviousPose = defineComponent(
  'PreviousPose',
  {
    x: f32(),
    y: f32(),
    angle: f32(),
    /** Of a camera. */
    zoom: refineField(f32(), { later: true }),
    /** The step that recorded it. The pose counts only if that is the latest, so 0 makes the entity jump. */
    step: i32(),
  },
  { requires: [Position], cosmetic: true },
);

/** Numbers the steps, for `PreviousPose`. Never 0. */
export const PoseClock = defineResource('PoseClock', { step: i32({ default: 1 }) }, { cosmetic: true });

/** Is drawn over or under others. Without it, an entity is at index 0 and order 0. */
export const Layer = defineComponent('Layer', {
  /** Higher layers cover lower ones. */
  index: i32({ min: -1_000_000, max: 1_000_000 }),
  /** Within a layer, higher orders cover lower ones. */
  order: f32(),
  /** Adds its y to its order, so that what stands lower on the screen is in front. */
  ySort: bool(),
});

/** Is seen through: this multiplies the alpha of its sprite, fill, outline and caption. */
export const Opacity = defineComponent('Opacity', { alpha: f32({ default: 1, min: 0, max: 1 }) });

/** Has its shape filled with a colour. A caption without a shape gets a plate behind it. */
export const Fillable = defineComponent(
  'Fillable',
  { color: color(), alpha: f32({ default: 1, min: 0, max: 1 }) },
  { requires: [PreviousPose] },
);

/** Has a line along the edge of its shape or, if it has none, of its caption's letters. */
export const Outline = defineComponent(
  'Outline',
  {
    color: color(),
    /** In pixels, half inside and half outside. */
    width: f32({ default: 1, min: 0 }),
  },
  { requires: [PreviousPose] },
);

/** Shows an image, or one frame of it. */
export const Sprite = defineComponent(
  'Sprite',
  {
    /** Its name among the scene's assets. Nothing is drawn while it is empty. */
    image: text(),
    /** The name or number of a frame. Empty for the whole image. */
    frame: data<string | number>({ default: '' }),
    /** In pixels. 0 is the frame's own size or, if the other side is given, in proportion to that. */
    width: f32({ min: 0 }),
    height: f32({ min: 0 }),
    /** The point of the picture that lies at the position: 0 is left and 1 is right. */
    anchorX: f32({ default: 0.5 }),
    /** 0 is the top and 1 the bottom. */
    anchorY: f32({ default: 0.5 }),
    /** Mirrors the picture within its box. */
    flipX: bool(),
    flipY: bool(),
    /** Multiplies its colours. */
    tint: color(),
    alpha: f32({ default: 1, min: 0, max: 1 }),
  },
  { requires: [PreviousPose] },
);

/** Shows text. */
export const Caption = defineComponent(
  'Caption',
  {
    /** `\n` starts a new line. */
    text: text(),
    /** The font size, in pixels. */
    size: f32({ default: 16, min: 0 }),
    color: color(),
    /** A CSS font family, or a list of them. */
    font: text({ default: 'sans-serif' }),
    bold: bool(),
    italic: bool(),
    /** The point of the text that lies at the position: 0 is left and 1 is right. It also aligns the lines. */
    anchorX: f32({ default: 0.5 }),
    /** 0 is the top and 1 the bottom. */
    anchorY: f32({ default: 0.5 }),
    /** From one line to the next, in font sizes. */
    lineHeight: f32({ default: 1.25, min: 0 }),
  },
  { requires: [PreviousPose] },
);

/** Shows its position in the middle of the screen, turned by its `Rotation`. The enabled one of lowest id is used. */
export const Camera = defineComponent(
  'Camera',
  {
    /** Screen pixels to a pixel of the world. */
    zoom: f32({ default: 1, min: 1e-6 }),
    /** Moves the picture but not the position. `Shake` writes these. */
    offsetX: f32(),
    offsetY: f32(),
  },
  { requires: [PreviousPose] },
);

/** Stays on the screen, over the world, whatever the camera does. Its position is measured from the anchor. */
export const Hud = defineComponent(
  'Hud',
  {
    /** A point of the screen: 0 is the left edge and 1 the right. */
    anchorX: f32(),
    /** 0 is the top edge and 1 the bottom. */
    anchorY: f32(),
  },
  { requires: [Position] },
);
