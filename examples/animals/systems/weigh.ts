import { defineSimd } from 'able-ecs';
import { Body, Divable, HasWings, Weight } from '../capabilities.ts';

// They run in this order, and the last rule that applies to an animal stands.

/** With nothing else to go by, an animal weighs its length. */
export const weighBodies = defineSimd('weighBodies', { body: Body, weight: Weight }, ({ body, weight }) => {
  weight.value = body.length;
});

/** A diver weighs length². */
export const weighDivers = defineSimd(
  'weighDivers',
  { body: Body, weight: Weight, diver: Divable },
  ({ body, weight }) => {
    weight.value = body.length * body.length;
  },
);

/** A flyer weighs span × length. */
export const weighFlyers = defineSimd(
  'weighFlyers',
  { body: Body, weight: Weight, wings: HasWings },
  ({ body, weight, wings }) => {
    weight.value = wings.span * body.length;
  },
);
