import { badValue } from '../../ecs/fields/field.ts';
import type { NumberArray } from '../../ecs/memory/arena.ts';
import { type Cells, EntityCells } from '../../ecs/stores/cells.ts';
import { type Section, targetOf } from '../sections.ts';
import type { ByteWriter } from './byte-writer.ts';
import { gather } from './gather.ts';
import { toJson } from './json.ts';
import { HAS_MAX, HAS_MIN, isTable, TYPES, UNIFORM } from './saved.ts';

export function writeField(writer: ByteWriter, { kind, name }: Section, cells: Cells, rows: Int32Array): void {
  const { data, codec } = cells;
  const { type, min = -Infinity, max = Infinity, choices = [] } = codec;
  const values = Array.isArray(data) ? Array.from(rows, (row) => data[row]) : packNumbers(kind, cells, data, rows);
  const uniform = !isTable(kind) && rows.length > 1 && isUniform(values);
  writer.text(cells.name);
  writer.byte(TYPES.findIndex(([known]) => known === type));
  writer.byte((min > -Infinity ? HAS_MIN : 0) | (max < Infinity ? HAS_MAX : 0) | (uniform ? UNIFORM : 0));
  if (min > -Infinity) writer.float(min);
  if (max < Infinity) writer.float(max);
  if (type === 'choice') writer.whole(choices.length);
  for (const choice of choices) writer.text(choice);
  if (!Array.isArray(values)) return writer.array(uniform ? values.subarray(0, 1) : values);

  const numbers = new Map<unknown, number>();
  for (const value of uniform ? values.slice(0, 1) : values) {
    // A Map takes -0 for 0.
    const key = Object.is(value, -0) ? numbers : value;
    writer.whole(numbers.get(key) ?? numbers.size);
    if (numbers.has(key)) continue;
    if (type === 'data' && !codec.accepts(value))
      throw badValue(`save ${name}.${cells.name}, which is set`, value, codec);
    numbers.set(key, numbers.size);
    writer.text(type === 'data' ? toJson(value) : String(value));
  }
}

function isUniform(values: ArrayLike<unknown>): boolean {
  for (let i = 1; i < values.length; i++) if (!Object.is(values[i], values[0])) return false;
  return true;
}

function packNumbers(kind: Section['kind'], cells: Cells, data: NumberArray, rows: Int32Array): NumberArray {
  if (cells instanceof EntityCells) return rows.map((row) => targetOf(kind, cells, row));
  const values = gather(data, rows);
  const { type } = cells.codec;
  if (type === 'f32' || type === 'f64') {
    const words = new Int32Array(values.buffer);
    if (type === 'f32') settleNaNs(words);
    else for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) words.set([0, 0x7ff8_0000], 2 * i);
  }
  return values;
}

function settleNaNs(floats: Int32Array): void {
  for (let i = 0; i < floats.length; i++) if ((floats[i] & 0x7fff_ffff) > 0x7f80_0000) floats[i] = 0x7fc0_0000;
}
