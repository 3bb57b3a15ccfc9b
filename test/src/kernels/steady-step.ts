// Prints the bytes of garbage in a steady step.
import * as able from '../../../index.ts';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const {
  aggregate,
  atan2,
  cos,
  createWorld,
  defineComponent,
  defineKernel,
  defineResource,
  defineSystem,
  exp,
  pow,
  sin,
} = able;
const TYPES = ['f32', 'i32', 'u32', 'i16', 'u16', 'i8', 'u8'];
const fields = Object.fromEntries(TYPES.map((type) => [type, able[type]({ default: 3 })]));
const Row = defineComponent('Row', { ...fields, f64: able.f64({ default: 0.3 }) });
const Dial = defineResource('Dial', fields);

const mix = defineKernel('mix', { row: Row, dial: Dial }, ({ row, dial }, { dt }) => {
  for (const type of TYPES)
    row[type].setIf(row.f32.lt(1e9), row[type].add(dial[type]).add(row.f32.sin().mul(dt)).mul(1.5));
});

const measure = defineSystem('measure', (world) => {
  const [floats, ...others] = ['f32', 'f64', ...TYPES].map((type) => aggregate(world, Row, type));
  const out = new Float64Array(1);
  return () => {
    out[0] = floats.sum() + floats.average() + floats.minimum() + floats.maximum();
    for (let i = 0; i < others.length; i++) out[0] += others[i].average();
  };
});

const inputs = Float64Array.from({ length: 20 }, (_, i) => i / 7 + 0.1);
const outputs = new Float64Array(20);
const loops = [
  () => {
    for (let i = 0; i < 20; i++) outputs[i] = atan2(sin(inputs[i]), cos(inputs[i]));
  },
  () => {
    for (let i = 0; i < 20; i++) outputs[i] = exp(inputs[i]);
  },
  () => {
    for (let i = 0; i < 20; i++) outputs[i] = pow(inputs[i], 1.7);
  },
];

const bytes = ['simd', 'portable'].map((kernels) => {
  const world = createWorld({ capacity: 40, kernels });
  for (let i = 0; i < 40; i++) world.spawn(Row);
  world.addSystem(mix);
  world.addSystem(measure);
  loops.forEach((loop, i) => world.addSystem(defineSystem(`maths ${i}`, () => loop)));
  return steadyGarbage(() => world.step(0.01), 3000, 8);
});
console.log(JSON.stringify(bytes));
