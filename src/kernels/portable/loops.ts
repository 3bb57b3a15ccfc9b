import type { Operation } from '../graph/graph.ts';

/** One node's value for a chunk of entities: the same bytes, seen three ways. */
export interface Register {
  floats: Float32Array;
  ints: Int32Array;
  unsigned: Uint32Array;
}

export type Loop = (count: number, out: Register, a: Register, b: Register, c: Register) => void;

// Each loop is written out, because one shared loop that called a function for each lane would box every float.
// Computing in doubles and storing to a Float32Array gives exactly the f32 result of + - * / and sqrt.
export const LOOPS: Readonly<Record<Operation, Loop>> = {
  'f32x4.add'(count, { floats: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  },
  'f32x4.sub'(count, { floats: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  },
  'f32x4.mul'(count, { floats: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  },
  'f32x4.div'(count, { floats: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  },
  'f32x4.min'(count, { floats: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = Math.min(a[i], b[i]);
  },
  'f32x4.max'(count, { floats: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = Math.max(a[i], b[i]);
  },
  'f32x4.pmin'(count, { floats: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = b[i] < a[i] ? b[i] : a[i];
  },
  'f32x4.pmax'(count, { floats: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] < b[i] ? b[i] : a[i];
  },
  'f32x4.sqrt'(count, { floats: out }, { floats: a }) {
    for (let i = 0; i < count; i++) out[i] = Math.sqrt(a[i]);
  },
  'f32x4.floor'(count, { floats: out }, { floats: a }) {
    for (let i = 0; i < count; i++) out[i] = Math.floor(a[i]);
  },
  'f32x4.eq'(count, { ints: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] === b[i] ? -1 : 0;
  },
  'f32x4.lt'(count, { ints: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] < b[i] ? -1 : 0;
  },
  'f32x4.le'(count, { ints: out }, { floats: a }, { floats: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] <= b[i] ? -1 : 0;
  },
  'f32x4.convert_i32x4_s'(count, { floats: out }, { ints: a }) {
    for (let i = 0; i < count; i++) out[i] = a[i];
  },
  'f32x4.convert_i32x4_u'(count, { floats: out }, { unsigned: a }) {
    for (let i = 0; i < count; i++) out[i] = a[i];
  },
  'i32x4.trunc_sat_f32x4_s'(count, { ints: out }, { floats: a }) {
    for (let i = 0; i < count; i++) out[i] = Math.min(Math.max(a[i], -2147483648), 2147483647);
  },
  'i32x4.trunc_sat_f32x4_u'(count, { unsigned: out }, { floats: a }) {
    for (let i = 0; i < count; i++) out[i] = Math.min(Math.max(a[i], 0), 4294967295);
  },
  'i32x4.add'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  },
  'i32x4.sub'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  },
  'i32x4.mul'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = Math.imul(a[i], b[i]);
  },
  'i32x4.min_s'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = Math.min(a[i], b[i]);
  },
  'i32x4.max_s'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = Math.max(a[i], b[i]);
  },
  'i32x4.eq'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] === b[i] ? -1 : 0;
  },
  'i32x4.lt_s'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] < b[i] ? -1 : 0;
  },
  'i32x4.lt_u'(count, { ints: out }, { unsigned: a }, { unsigned: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] < b[i] ? -1 : 0;
  },
  'i32x4.shl'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] << b[i];
  },
  'i32x4.shr_s'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] >> b[i];
  },
  'i32x4.shr_u'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] >>> b[i];
  },
  'v128.and'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] & b[i];
  },
  'v128.or'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] | b[i];
  },
  'v128.xor'(count, { ints: out }, { ints: a }, { ints: b }) {
    for (let i = 0; i < count; i++) out[i] = a[i] ^ b[i];
  },
  'v128.bitselect'(count, { ints: out }, { ints: a }, { ints: b }, { ints: c }) {
    for (let i = 0; i < count; i++) out[i] = (a[i] & c[i]) | (b[i] & ~c[i]);
  },
};
