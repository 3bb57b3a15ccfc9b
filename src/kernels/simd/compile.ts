import type { Node, Program } from '../graph/graph.ts';
import type { Routine } from './assemble.ts';
import { loadLanes, storeLanes, widthOf } from './lanes.ts';
import { LOOP_LOCALS, repeat, wordLoop } from './word-loop.ts';

/** Where a kernel's columns, its query's bitset and the length of the step are in the world's memory. */
export interface Addresses {
  readonly columns: readonly number[];
  readonly words: number;
  readonly blockCounts: number;
  readonly dt: number;
  /** The table that `fillMasks` wrote. */
  readonly masks: number;
}

/** For each of the 16 patterns of four bits, its four lanes. Looking a mask up leaves the vector units to the kernel. */
export function fillMasks(table: Int32Array): Int32Array {
  for (let i = 0; i < 64; i++) table[i] = -(((i >> 2) >> (i & 3)) & 1);
  return table;
}

/** Up to this many operations an entity, the loop's own cost shows, so a word's eight groups are written out. */
const UNROLL_LIMIT = 40;

/**
 * Writes `run(firstBlock, endBlock)`. It works on groups of four entities: a full word runs unmasked, and the others
 * blend new values with old. Addresses are built in, as columns never move.
 */
export function compileKernel(
  { nodes, stores, storages }: Program,
  { columns, words, blockCounts, dt, masks }: Addresses,
): Routine {
  const varying = nodes.filter((node) => node.varies);
  const local = (node: Node): string => `$n${node.index}`;
  /** `$at1`, `$at2` and `$at4` are the current entity's offsets in columns of those widths. */
  const base = (column: number): string => `local.get $at${widthOf(storages[column])}`;
  const offset = (column: number, group: number): number => columns[column] + group * 4 * widthOf(storages[column]);
  const load = (column: number, group: number): string =>
    `${base(column)} ${loadLanes(storages[column], offset(column, group))}`;

  function evaluate({ operation, inputs, detail }: Node, group: number): string {
    if (operation === 'constant') return `i32.const ${detail}  i32x4.splat`;
    if (operation === 'dt') return `i32.const 0  v128.load32_splat offset=${dt}`;
    if (operation === 'load') return load(detail, group);
    if (operation === 'uniform')
      return `i32.const 0 ${loadLanes(storages[detail], columns[detail])}  i32x4.extract_lane 0  i32x4.splat`;
    if (operation.includes('.sh')) return `local.get ${local(inputs[0])}  i32.const ${inputs[1].detail}  ${operation}`;
    return `${inputs.map((input) => `local.get ${local(input)}`).join(' ')}  ${operation}`;
  }

  function compute(list: readonly Node[], group: number): string {
    return list.map((node) => `${evaluate(node, group)}  local.set ${local(node)}`).join('\n');
  }

  function runGroup(group: number, mask?: string): string {
    const writes = [...stores].map(([column, node]) => {
      const value = `local.get ${local(node)}`;
      const settleNaN = storages[column] === 'f32' ? `${value}  ${value}  f32x4.ne  v128.or` : '';
      const loaded = varying.find(({ operation, detail }) => operation === 'load' && detail === column);
      const old = loaded ? `local.get ${local(loaded)}` : load(column, group);
      const blend = mask ? `${old}  local.get $mask  v128.bitselect` : '';
      return `${base(column)}  ${value}  ${settleNaN}  ${blend}  ${storeLanes(storages[column], offset(column, group))}`;
    });
    return `${mask ? `${mask}  local.set $mask` : ''}  ${compute(varying, group)}  ${writes.join('\n')}`;
  }

  const laneMask = (firstBit: string): string =>
    `local.get $word  ${firstBit}  i32.shr_u  i32.const 15  i32.and  i32.const 4  i32.shl  v128.load offset=${masks}`;

  const seek = (bit: string): string => `
    local.get $index  i32.const 5  i32.shl  ${bit}  local.tee $at1
    i32.const 1  i32.shl  local.tee $at2  i32.const 1  i32.shl  local.set $at4`;

  const occupiedGroups = `
    loop $groups
      local.get $word  i32.ctz  i32.const 28  i32.and  local.set $bit
      ${seek('local.get $bit  i32.or')}
      ${runGroup(0, laneMask('local.get $bit'))}
      local.get $word  i32.const -16  local.get $bit  i32.shl  i32.and  local.tee $word
      br_if $groups
    end`;

  const unrolled = (): string => `
    ${seek('')}
    local.get $word  i32.const -1  i32.eq
    if
      ${repeat(8, (group) => runGroup(group))}
    else
      local.get $word  i32.popcnt  i32.const 3  i32.gt_u
      if
        ${repeat(8, (group) => runGroup(group, laneMask(`i32.const ${group * 4}`)))}
      else
        ${occupiedGroups}
      end
    end`;

  const visit = varying.length + stores.size <= UNROLL_LIMIT ? unrolled() : occupiedGroups;
  return {
    parameters: ['$block', '$end'],
    integers: [...LOOP_LOCALS, '$bit', '$at1', '$at2', '$at4'],
    vectors: ['$mask', ...nodes.map(local)],
    code: `
      ${compute(
        nodes.filter((node) => !node.varies),
        0,
      )}
      ${wordLoop(`i32.const ${words | 0}`, `i32.const ${blockCounts | 0}`, visit)}`,
  };
}
