// These give the same bits in every JavaScript engine, which Math.sin and its kin do not. Each is kept short enough
// for V8 to inline, because a fraction that crosses a real call is a heap allocation: hence loops over tables of
// coefficients, and rare cases in functions of their own.
export { atan2 } from './atan2.ts';
export { exp, pow } from './powers.ts';
export { clamp, lerp } from './ranges.ts';
export { cos, sin } from './waves.ts';
