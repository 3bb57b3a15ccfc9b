import { readFileSync } from 'node:fs';
import {
  bool,
  choice,
  color,
  data,
  defineComponent,
  definePrefab,
  defineRegistry,
  defineResource,
  entity,
  f32,
  i32,
  text,
} from 'able-ecs';

export const Body = defineComponent(
  'Body',
  { length: f32({ min: 0 }) },
  { version: 3, migrate: { 1: (old) => ({ meters: old.centimeters / 100 }), 2: (old) => ({ length: old.meters }) } },
);
export const Divable = defineComponent('Divable', { depth: f32() }, { requires: [Body] });
export const Chases = defineComponent('Chases', { target: entity(), reach: f32() });
export const Look = defineComponent('Look', {
  color: color(),
  name: text(),
  mood: choice(['calm', 'cross']),
  shy: bool(),
  spots: data<unknown>({ default: [] }),
});
export const Score = defineResource('Score', { points: i32(), best: entity() });
export const Animal = definePrefab('Animal', [Body]);
export const Fish = definePrefab('Fish', [Animal, Divable({ depth: 3 })]);
export const Hunter = definePrefab('Hunter', [Animal], { needs: [Chases] });
export const registry = defineRegistry([Fish, Hunter, Look, Score]);

/** Every later release must open this file. Never change it. */
export const format1 = readFileSync(new URL('./format-1.json', import.meta.url), 'utf8');
