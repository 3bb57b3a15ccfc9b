import type { NumberArray } from '../../ecs/memory/arena.ts';
import type { Node, Program } from '../graph/graph.ts';
import { LOOPS, type Register } from './loops.ts';
import { BLOCK, broadcast, type Chunk, type ChunkStep, load, store, viewRegister } from './transfers.ts';

/** A register for each node. Those of results that are no longer needed are used again, to stay in the cache. */
function assignRegisters({ nodes, stores }: Program): Register[] {
  const lastUser = new Map<Node, Node>();
  for (const node of nodes) for (const input of node.inputs) lastUser.set(input, node);
  for (const node of stores.values()) lastUser.delete(node);
  const isTemporary = (node: Node): boolean => node.varies && node.operation !== 'load';
  const registers: Register[] = [];
  const free: Register[] = [];
  for (const node of nodes) {
    for (const input of new Set(node.inputs)) {
      if (isTemporary(input) && lastUser.get(input) === node) free.push(registers[input.index]);
    }
    registers[node.index] = (isTemporary(node) && free.pop()) || viewRegister(new ArrayBuffer(BLOCK * 4), 0, BLOCK);
  }
  return registers;
}

/** Runs a program without WebAssembly or `eval`: one operation at a time, over a chunk of entities. */
export function bindPortable(
  program: Program,
  columns: readonly NumberArray[],
  time: Float32Array,
  blockCounts: Int32Array,
): (ids: ArrayLike<number>, count: number) => void {
  const registers = assignRegisters(program);
  const stored = new Set(program.stores.values());

  function stepOf(node: Node): ChunkStep {
    const { operation, inputs, detail } = node;
    const out = registers[node.index];
    if (operation === 'dt') return broadcast(time, out.ints);
    if (operation === 'uniform') return broadcast(columns[detail], out.ints);
    // A load that is stored as it is needs a copy, as in a swap, where an earlier store overwrites its column.
    if (operation === 'load') return load(columns[detail], out, !stored.has(node));
    if (operation === 'constant') {
      out.ints.fill(detail);
      return () => {};
    }
    const loop = LOOPS[operation];
    const [a, b, c] = inputs.map((input) => registers[input.index]);
    return (chunk) => loop(chunk.lanes, out, a, b, c);
  }

  const once = program.nodes.filter((node) => !node.varies).map(stepOf);
  const steps = program.nodes.filter((node) => node.varies).map(stepOf);
  for (const [column, node] of program.stores) steps.push(store(columns[column], registers[node.index].ints));
  const chunk: Chunk = { ids: blockCounts, start: 0, count: 0, inPlace: false, lanes: 0 };

  return (ids, total) => {
    if (total === 0) return;
    chunk.ids = ids;
    chunk.lanes = Math.min(ids[total - 1] + 1, BLOCK);
    for (let i = 0; i < once.length; i++) once[i](chunk);

    for (let start = 0; start < total; start += chunk.count) {
      let count = blockCounts[ids[start] >> 10];
      const span = (ids[start + count - 1] & (BLOCK - 1)) + 1;
      chunk.inPlace = count * 3 > span * 2;
      // Blocks with few matches share a chunk.
      while (!chunk.inPlace && start + count < total && count + blockCounts[ids[start + count] >> 10] < BLOCK / 2) {
        count += blockCounts[ids[start + count] >> 10];
      }
      chunk.start = start;
      chunk.count = count;
      chunk.lanes = chunk.inPlace ? span : count;
      for (let i = 0; i < steps.length; i++) steps[i](chunk);
    }
  };
}
