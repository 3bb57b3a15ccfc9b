import { expect, test } from 'vitest';
import compile from 'watr/compile';
import { compileFold } from '../../../src/kernels/aggregates/simd-fold.ts';
import { LOOPS } from '../../../src/kernels/portable/loops.ts';
import { Graph } from '../../../src/kernels/graph/graph.ts';
import { assemble } from '../../../src/kernels/simd/assemble.ts';
import { compileKernel } from '../../../src/kernels/simd/compile.ts';

function expectSameAsWatr(routine) {
  const declare = (word, names, type) => names.map((name) => `(${word} ${name} ${type})`).join(' ');
  const text = `(module (import "world" "memory" (memory 1 65536 shared)) (func (export "run")
    ${declare('param', routine.parameters, 'i32')} ${declare('local', routine.integers, 'i32')}
    ${declare('local', routine.vectors, 'v128')} ${routine.code.replace(/offset=\d+/g, '$& align=1')}))`;
  expect(Buffer.from(assemble(routine)).toString('hex')).toBe(Buffer.from(compile(text)).toString('hex'));
}

test('every operation and storage assembles to the same bytes as with watr, also at addresses past 2^31', () => {
  const graph = new Graph('all');
  graph.storages.push('f32', 'i16', 'u16', 'i8', 'u8');
  let node = graph.source('dt');
  for (const operation of Object.keys(LOOPS))
    node = graph.apply(operation, node, graph.integer(-(2 ** 31) + node.index * 977));
  graph.storages.forEach((_, column) => {
    const sum = graph.apply('i32x4.add', graph.source('load', column), graph.source('uniform', column));
    graph.stores.set(column, graph.apply('i32x4.add', sum, node));
  });
  const columns = [0, 64, 70_000, 2 ** 31, 2 ** 32 - 4096];
  expectSameAsWatr(
    compileKernel(graph.finish(), { columns, words: 2 ** 31 + 64, blockCounts: 128, dt: 8192, masks: 256 }),
  );
});

test('every aggregate assembles to the same bytes as with watr', () => {
  for (const fold of ['sum', 'minimum', 'maximum']) {
    for (const type of ['f32', 'f64', 'i32', 'u32', 'i16', 'u16', 'i8', 'u8'])
      expectSameAsWatr(compileFold(fold, type));
  }
});
