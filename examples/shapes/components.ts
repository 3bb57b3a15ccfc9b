import { bool, color, defineComponent, defineTable, f32, i32, text } from 'able-ecs';

export const WIDTH = 1000;
export const HEIGHT = 720;
export const OVERLAP_COLOR = 0xffffff;

/** Is on show, with its measures as of the last step. */
export const Exhibit = defineComponent('Exhibit', {
  name: text(),
  color: color(),
  area: f32(),
  perimeter: f32(),
  centroidX: f32(),
  centroidY: f32(),
  overlapped: bool(),
});

/** Is the one that the panel shows. */
export const Selected = defineComponent('Selected', {
  dragged: bool(),
  /** From the pointer to the position, while it is dragged. */
  gripX: f32(),
  gripY: f32(),
});

/** The ids of the pairs that overlapped in the last step. */
export const Overlaps = defineTable(
  'Overlaps',
  { first: i32(), second: i32() },
  { capacity: (shapes) => (shapes * (shapes - 1)) / 2 },
);
