// Compiled by program.test.ts. Each line that expects an error must have one, and no other line may.
import {
  aggregate,
  bool,
  choice,
  createWorld,
  defineComponent,
  defineKernel,
  defineResource,
  f32,
  f64,
  i32,
  not,
  text,
  type KernelFloat,
  type KernelInt,
} from '../../../index.ts';

const Thing = defineComponent('Thing', {
  x: f32(),
  n: i32(),
  on: bool(),
  mode: choice(['a', 'b']),
  exact: f64(),
  name: text(),
});
const Sleeping = defineComponent('Sleeping');
const Wind = defineResource('Wind', { speed: f32() });
const double = (value: KernelFloat): KernelFloat => value.mul(2);

defineKernel('types', { t: Thing, wind: Wind, awake: not(Sleeping) }, ({ t, wind }, { dt, float }) => {
  const whole: KernelInt = t.on.select(t.n.add(1), 0).clamp(0, 9);
  t.x.set(double(t.n.mul(dt)).add(float(1).div(wind.speed)).add(whole));
  t.on.set(t.x.gt(0).and(t.mode.is('a')));
  t.mode.setIf(t.on, 'b');
  // @ts-expect-error An operator.
  t.x.set(t.x + 1);
  // @ts-expect-error A comparison.
  t.on.set(t.x > 1);
  // @ts-expect-error An assignment.
  t.x = dt;
  // @ts-expect-error An unknown field.
  t.z.set(1);
  // @ts-expect-error A type that kernels lack.
  t.exact.set(1);
  // @ts-expect-error The same, read.
  t.x.set(t.name);
  // @ts-expect-error A resource is only read.
  wind.speed.set(1);
  // @ts-expect-error A condition is no number.
  t.x.add(t.on);
  // @ts-expect-error A number is no condition.
  t.x.setIf(t.n, 1);
  // @ts-expect-error An unknown choice.
  t.mode.set('c');
  // @ts-expect-error An integer times a float is a float.
  t.n.mul(dt).shiftLeft(1);
});

const world = createWorld();
aggregate(world, Thing, 'exact', not(Sleeping)).reduce((names, _, id) => names + world.get(id, Thing).name, '');
// @ts-expect-error Not a number field.
aggregate(world, Thing, 'name');
