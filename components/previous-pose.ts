import { f32, i32 } from '../src/fields/numbers.ts';
import { defineComponent } from '../src/stores/component.ts';
import { defineResource } from '../src/stores/resource.ts';
import { Position } from './position.ts';

/** Where it was when the last step began, so that it can be drawn between steps. It comes with whatever is drawn. */
export const PreviousPose = defineComponent(
  'PreviousPose',
  {
    x: f32(),
    y: f32(),
    angle: f32(),
    /** The step that recorded it. The pose counts only if that is the latest, so 0 makes the entity jump. */
    step: i32(),
  },
  { requires: [Position], cosmetic: true },
);

/** Numbers the steps, for `PreviousPose`. Never 0. */
export const PoseClock = defineResource('PoseClock', { step: i32({ default: 1 }) }, { cosmetic: true });
