// These give the same bits in every JavaScript engine, which Math.sin and its kin do not. Each is kept short enough
// for V8 to inline, because a fraction that crosses a real call is a heap allocation: hence loops over tables of
// coefficients, and rare cases in functions of their own.
//
// There are other sines, and released replays hold the bits of each: a kernel's in 32 bits (kernels/graph/wave.ts), and
// `Heading` and the shapes' `Figure`, which box nothing where V8 cannot inline. `Math.sin` only ever draws.
export { atan2 } from './atan2.ts';
export { exp, pow } from './powers.ts';
export { clamp, lerp } from './ranges.ts';
export { cos, sin } from './waves.ts';
