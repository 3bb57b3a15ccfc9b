// A general assembler such as watr is twice the size of everything else that a kernel brings into a bundle. This one
// knows only what our compilers write, and a test holds its bytes equal to watr's.
import { SCALAR, VECTOR } from './opcodes.ts';

/** A WebAssembly function that returns nothing, and works on a world's memory. */
export interface Routine {
  /** The names of its i32 parameters, such as `$count`. */
  readonly parameters: readonly string[];
  /** Those of its i32 locals. */
  readonly integers: readonly string[];
  /** Those of its v128 locals. */
  readonly vectors: readonly string[];
  /** Instructions in WebAssembly's flat text form. A load or store gives its `offset=`; a `block` or `loop`, a label. */
  readonly code: string;
  /** The vector instructions that it uses beyond those of kernels, with their opcodes. */
  readonly opcodes?: Readonly<Record<string, number>>;
}

const I32 = 0x7f;
const V128 = 0x7b;

function unsigned(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -64 && value < 64 ? [value & 127] : [(value & 127) | 128, ...signed(value >> 7)];
}

function sized(bytes: readonly number[]): number[] {
  return [...unsigned(bytes.length), ...bytes];
}

function name(text: string): number[] {
  return sized(Array.from(text, (letter) => letter.charCodeAt(0)));
}

function encodeCode({ parameters, integers, vectors, code, opcodes }: Routine): number[] {
  const locals = new Map([...parameters, ...integers, ...vectors].map((local, index) => [local, index]));
  const tokens = code.trim().split(/\s+/);
  const labels: string[] = [];
  const bytes: number[] = [];
  let position = 0;
  const next = (): string => tokens[position++];

  while (position < tokens.length) {
    const instruction = next();
    bytes.push(
      ...(instruction in SCALAR
        ? [SCALAR[instruction]]
        : [0xfd, ...unsigned(opcodes?.[instruction] ?? VECTOR[instruction])]),
    );
    if (/^(block|loop|if)$/.test(instruction)) {
      labels.unshift(instruction === 'if' ? '' : next());
      bytes.push(0x40); // No result.
    } else if (instruction === 'end') labels.shift();
    else if (instruction.startsWith('br')) bytes.push(labels.indexOf(next()));
    else if (instruction.startsWith('local')) bytes.push(...unsigned(locals.get(next())!));
    else if (instruction === 'i32.const') bytes.push(...signed(Number(next())));
    else if (instruction === 'i8x16.shuffle') for (let i = 0; i < 16; i++) bytes.push(Number(next()));
    else if (instruction === 'v128.const') {
      next(); // Always i32x4.
      for (const lane of [next(), next(), next(), next()].map(Number))
        bytes.push(lane, lane >> 8, lane >> 16, lane >> 24);
    } else if (/load|store/.test(instruction)) bytes.push(0, ...unsigned(Number(next().slice('offset='.length))));
    if (instruction.endsWith('_lane')) bytes.push(Number(next()));
  }
  return bytes;
}

export function assemble(routine: Routine): Uint8Array<ArrayBuffer> {
  const locals = [2, ...unsigned(routine.integers.length), I32, ...unsigned(routine.vectors.length), V128];
  const section = (id: number, entry: readonly number[]): number[] => [id, ...sized([1, ...entry])];
  const magicAndVersion = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const type = section(1, [0x60, ...sized(routine.parameters.map(() => I32)), 0]);
  const sharedMemory = section(2, [...name('world'), ...name('memory'), 2, 3, 1, ...unsigned(65_536)]);
  const declaration = section(3, [0]);
  const exported = section(7, [...name('run'), 0, 0]);
  const body = section(10, sized([...locals, ...encodeCode(routine), SCALAR.end]));
  return Uint8Array.from([...magicAndVersion, ...type, ...sharedMemory, ...declaration, ...exported, ...body]);
}

/** Compiles a routine, and gives its function. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters
export function instantiate<Run>(
  routine: Routine,
  memory: WebAssembly.Memory,
): { module: WebAssembly.Module; run: Run } {
  const module = new WebAssembly.Module(assemble(routine));
  return { module, run: new WebAssembly.Instance(module, { world: { memory } }).exports.run as Run };
}
