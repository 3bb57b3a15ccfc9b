import { Modulated, Parameter, Smoothed, Unsettled } from '../../components/parameters.ts';
import { defineKernel, type KernelFields, type KernelFloat, not } from '../../src/index.ts';

// One kernel for each mix of Smoothed and Modulated, so that a parameter is visited once.

type ParameterFields = KernelFields<typeof Parameter.fields>;

function inRange({ min, max }: ParameterFields, value: KernelFloat): KernelFloat {
  return value.max(min).min(max);
}

/** 1 - 2^-halvings. It works with e^x - 1 throughout, which keeps its precision when the step is tiny. */
function shareCovered(halvings: KernelFloat): KernelFloat {
  const x = halvings.min(32).mul(Math.LN2 / 8);
  let grown = x
    .mul(1 / 24)
    .add(1 / 6)
    .mul(x)
    .add(0.5)
    .mul(x)
    .add(1)
    .mul(x);
  for (let doubling = 0; doubling < 3; doubling++) grown = grown.mul(grown.add(2));
  return grown.div(grown.add(1));
}

function glide(
  { level }: ParameterFields,
  { halfLife, tolerance }: KernelFields<typeof Smoothed.fields>,
  goal: KernelFloat,
  dt: KernelFloat,
): KernelFloat {
  const next = level.lerp(goal, shareCovered(dt.div(halfLife)));
  const gap = goal.sub(next).abs();
  // Near a large goal, a move can be too small for an f32 to show.
  const stuck = next
    .eq(level)
    .and(dt.gt(0))
    .and(gap.le(goal.abs().mul(1e-3)));
  // Negated, so that the NaN of an infinite level arrives too.
  const arrived = gap.gt(tolerance).not().or(stuck).or(halfLife.eq(0));
  return arrived.select(goal, next);
}

/** Advances the wave, and gives its offset. */
function swing({ depth, frequency, wave, phase }: KernelFields<typeof Modulated.fields>, dt: KernelFloat): KernelFloat {
  const cycles = phase.add(frequency.mul(dt));
  const turn = cycles.sub(cycles.floor());
  phase.set(turn);
  const early = turn.lt(0.5);
  const sine = turn.mul(2 * Math.PI).sin();
  const triangle = early.select(turn.sub(0.25).abs().mul(-4).add(1), turn.sub(0.75).abs().mul(4).sub(1));
  const saw = early.select(turn, turn.sub(1)).mul(2);
  const edged = wave.is('square').select(early.select(1, -1), saw);
  return wave.is('sine').select(sine, wave.is('triangle').select(triangle, edged)).mul(depth);
}

/** Takes plain parameters straight to their targets. */
export const jumpParameters = defineKernel(
  'jumpParameters',
  { p: Parameter, moving: Unsettled, abrupt: not(Smoothed), steady: not(Modulated) },
  ({ p }) => {
    p.target.set(inRange(p, p.target));
    p.level.set(p.target);
    p.value.set(p.target);
  },
);

/** Moves those that are only smoothed. */
export const smoothParameters = defineKernel(
  'smoothParameters',
  { p: Parameter, moving: Unsettled, smoothed: Smoothed, steady: not(Modulated) },
  ({ p, smoothed }, { dt }) => {
    p.target.set(inRange(p, p.target));
    p.level.set(inRange(p, glide(p, smoothed, p.target, dt)));
    p.value.set(p.level);
  },
);

/** Moves those that are only modulated. */
export const modulateParameters = defineKernel(
  'modulateParameters',
  { p: Parameter, abrupt: not(Smoothed), modulated: Modulated },
  ({ p, modulated }, { dt }) => {
    p.target.set(inRange(p, p.target));
    p.level.set(p.target);
    p.value.set(inRange(p, p.target.add(swing(modulated, dt))));
  },
);

/** Moves those that are both, each in its own order. */
export const smoothAndModulateParameters = defineKernel(
  'smoothAndModulateParameters',
  { p: Parameter, smoothed: Smoothed, modulated: Modulated },
  ({ p, smoothed, modulated }, { dt }) => {
    const offset = swing(modulated, dt);
    const before = modulated.order.is('beforeSmoothing');
    p.target.set(inRange(p, p.target));
    const goal = inRange(p, p.target.add(before.select(offset, 0)));
    p.level.set(inRange(p, glide(p, smoothed, goal, dt)));
    p.value.set(inRange(p, p.level.add(before.select(0, offset))));
  },
);
