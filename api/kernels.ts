export { aggregate, type Aggregate } from '../src/kernels/aggregates/aggregate.ts';
export type {
  KernelContext,
  KernelFloat,
  KernelInt,
  KernelMask,
  KernelOperand,
} from '../src/kernels/graph/value-types.ts';
export { defineKernel, type KernelBindings, type KernelFields } from '../src/kernels/kernel.ts';
export { atan2, clamp, cos, exp, lerp, pow, sin } from '../src/maths/index.ts';
