import type { NumberArray, NumberArrayType } from '../../ecs/memory/arena.ts';
import type { CellArray } from '../../ecs/stores/cells.ts';

// Moves values between a column and a packed array.

/** The same memory as one of four array types: V8 gives up on a loop that meets more. */
export function lanes({ buffer, byteOffset, length, BYTES_PER_ELEMENT: size }: NumberArray): NumberArray {
  const Type: NumberArrayType =
    size === 4 ? Int32Array : size === 8 ? Float64Array : size === 2 ? Uint16Array : Uint8Array;
  return new Type(buffer, byteOffset, length);
}

function isOneRun(rows: Int32Array): boolean {
  return rows.length > 0 && rows[rows.length - 1] - rows[0] === rows.length - 1;
}

export function gather(column: NumberArray, rows: Int32Array): NumberArray {
  const from = lanes(column);
  if (isOneRun(rows)) return from.slice(rows[0], rows[0] + rows.length);
  const packed = from.slice(0, rows.length);
  for (let i = 0; i < rows.length; i++) packed[i] = from[rows[i]];
  return packed;
}

/** `packed` is of the column's type. If it holds one value, every row gets that. */
export function scatter(packed: CellArray, column: CellArray, rows: Int32Array): void {
  const stride = packed.length === 1 ? 0 : 1;
  if (Array.isArray(column) || Array.isArray(packed)) {
    for (let i = 0; i < rows.length; i++) column[rows[i]] = packed[i * stride];
  } else if (!isOneRun(rows)) {
    const from = lanes(packed);
    const to = lanes(column);
    for (let i = 0; i < rows.length; i++) to[rows[i]] = from[i * stride];
  } else if (stride === 0) {
    column.fill(packed[0], rows[0], rows[0] + rows.length);
  } else {
    column.set(packed.subarray(0, rows.length), rows[0]);
  }
}
