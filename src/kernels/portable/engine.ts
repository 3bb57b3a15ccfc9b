import type { NumberArray } from '../../memory/arena.ts';
import type { Node, Program } from '../graph/graph.ts';
import type { Loop, Register } from './loops.ts';
import { LOOPS } from './loops.ts';

/** Entities at a time: enough to hide the cost of a call, few enough for the registers to stay in the cache. */
const CHUNK = 256;

type Ids = ArrayLike<number>;
type Step = (count: number, ids: Ids, start: number) => void;

function createRegister(): Register {
  const buffer = new ArrayBuffer(CHUNK * 4);
  return { floats: new Float32Array(buffer), ints: new Int32Array(buffer), unsigned: new Uint32Array(buffer) };
}

function bitsOf(array: NumberArray): NumberArray {
  return array.BYTES_PER_ELEMENT === 4 ? new Int32Array(array.buffer, array.byteOffset, array.length) : array;
}

// Sharing these between widths would make V8 test the array's type for each entity.
function gatherWide(column: Int32Array, out: Int32Array): Step {
  return (count, ids, start) => {
    for (let i = 0; i < count; i++) out[i] = column[ids[start + i]];
  };
}

function scatterWide(column: Int32Array, values: Int32Array): Step {
  return (count, ids, start) => {
    for (let i = 0; i < count; i++) column[ids[start + i]] = values[i];
  };
}

function gatherNarrow(column: NumberArray, out: Int32Array): Step {
  return (count, ids, start) => {
    for (let i = 0; i < count; i++) out[i] = column[ids[start + i]];
  };
}

function scatterNarrow(column: NumberArray, values: Int32Array): Step {
  return (count, ids, start) => {
    for (let i = 0; i < count; i++) column[ids[start + i]] = values[i];
  };
}

function broadcast(cell: NumberArray, out: Int32Array): Step {
  if (!(cell instanceof Int32Array)) return (count) => out.fill(cell[0], 0, count);
  return (count) => {
    for (let i = 0; i < count; i++) out[i] = cell[0];
  };
}

/** Runs a program without WebAssembly or `eval`: one operation at a time, over a chunk of entities. */
export function bindPortable(
  { nodes, stores }: Program,
  arrays: readonly NumberArray[],
  time: Float32Array,
): (ids: Ids, count: number) => void {
  const columns = arrays.map(bitsOf);
  const registers: Register[] = [];
  const once: Step[] = [];
  const steps: Step[] = [];

  function stepOf({ operation, inputs, detail }: Node, out: Register): Step | undefined {
    const column = columns[detail];
    if (operation === 'constant') return void out.ints.fill(detail);
    if (operation === 'dt') return broadcast(bitsOf(time), out.ints);
    if (operation === 'uniform') return broadcast(column, out.ints);
    if (operation === 'load')
      return column instanceof Int32Array ? gatherWide(column, out.ints) : gatherNarrow(column, out.ints);
    const loop: Loop = LOOPS[operation];
    const [a, b, c] = inputs.map((input) => registers[input.index]);
    return (count) => loop(count, out, a, b, c);
  }

  for (const node of nodes) {
    registers[node.index] = createRegister();
    const step = stepOf(node, registers[node.index]);
    if (step !== undefined) (node.varies ? steps : once).push(step);
  }
  for (const [index, node] of stores) {
    const column = columns[index];
    const { ints } = registers[node.index];
    steps.push(column instanceof Int32Array ? scatterWide(column, ints) : scatterNarrow(column, ints));
  }

  return (ids, count) => {
    const width = Math.min(count, CHUNK);
    for (let i = 0; i < once.length; i++) once[i](width, ids, 0);
    for (let start = 0; start < count; start += CHUNK) {
      const length = Math.min(count - start, CHUNK);
      for (let i = 0; i < steps.length; i++) steps[i](length, ids, start);
    }
  };
}
