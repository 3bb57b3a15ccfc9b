// For routines that are written by hand. Each function gives code that leaves one vector of four lanes on the stack.
// An operand is such code, a local (`$name`), or a number, which is a float in every lane.
export type Operand = string | number;

function push(operand: Operand): string {
  if (typeof operand === 'number') return integer(new Int32Array(Float32Array.of(operand).buffer)[0]);
  return operand.startsWith('$') ? `local.get ${operand}` : operand;
}

export function apply(instruction: string, ...operands: Operand[]): string {
  return `${operands.map(push).join(' ')} ${instruction}`;
}

export function set(local: string, value: Operand): string {
  return apply(`local.set ${local}`, value);
}

export function integer(value: number): string {
  return `v128.const i32x4 ${value} ${value} ${value} ${value}`;
}

export const add = (a: Operand, b: Operand): string => apply('f32x4.add', a, b);
export const subtract = (a: Operand, b: Operand): string => apply('f32x4.sub', a, b);
export const multiply = (a: Operand, b: Operand): string => apply('f32x4.mul', a, b);
export const divide = (a: Operand, b: Operand): string => apply('f32x4.div', a, b);
export const equal = (a: Operand, b: Operand): string => apply('f32x4.eq', a, b);
export const atMost = (a: Operand, b: Operand): string => apply('f32x4.le', a, b);
export const and = (a: Operand, b: Operand): string => apply('v128.and', a, b);
export const or = (a: Operand, b: Operand): string => apply('v128.or', a, b);
export const abs = (a: Operand): string => and(a, integer(0x7fff_ffff));
export const round = (a: Operand): string => apply('f32x4.floor', add(a, 0.5));
export const select = (mask: Operand, a: Operand, b: Operand): string => apply('v128.bitselect', a, b, mask);
export const shiftLeft = (a: Operand, bits: number): string => apply(`i32.const ${bits} i32x4.shl`, a);

/** Four of the eight lanes of two vectors. */
export function shuffle(a: Operand, b: Operand, lanes: readonly number[]): string {
  return apply(`i8x16.shuffle ${lanes.flatMap((lane) => [0, 1, 2, 3].map((byte) => lane * 4 + byte)).join(' ')}`, a, b);
}
