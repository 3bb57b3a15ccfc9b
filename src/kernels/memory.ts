import { checkName, demand, duplicateName } from '../checks/definitions.ts';
import type { NumberArray, NumberArrayType } from '../ecs/memory/arena.ts';
import { partsOf, type Recollection } from '../ecs/parts.ts';
import type { QueryBits } from '../ecs/queries/matches.ts';
import type { World } from '../ecs/world.ts';
import { instantiate, type Routine } from './simd/assemble.ts';
import { SCALAR, VECTOR } from './simd/opcodes.ts';
import { LOOP_LOCALS, wordLoop } from './simd/word-loop.ts';

/** The WebAssembly memory in which a world's columns lie. With `world.kernels` at `portable` there is none. */
export interface WorldMemory {
  /** A zeroed array that never moves, and lasts as long as the world. It is a plain one if there is no memory. */
  allocate<T extends NumberArray>(Type: NumberArrayType<T>, length: number): T;
  /** Whether it is a column or an allocated array, whose `byteOffset` is its address. */
  holds(array: object): boolean;
  /**
   * Assembles a routine that no kernel can express. Given matches, its code runs for each of their words that is not 0,
   * with that in `$word` and its place in `$index`, and two more parameters come first: a range of blocks of 1,024 ids.
   */
  compile(routine: Routine, matches?: QueryBits): (...integers: number[]) => void;
  /**
   * Has snapshots and saves hold state that lies in no column, such as a library's own memory, under a name that no
   * table has. Hashes leave it out. A save is anyone's file, so `put` must check what it gets.
   */
  remember(name: string, recollection: Recollection<Int32Array>): void;
}

/** For SIMD beyond kernels. Whatever uses it needs a plain form too, which gives the same bits. */
export function memoryOf(world: World): WorldMemory {
  const { arena, recollections } = partsOf(world);
  return {
    allocate: (Type, length) => arena.allocate(Type, length),
    holds: (array) => arena.shared.has(array),
    remember(name, recollection) {
      checkName('recollection', name);
      const isWhole = typeof recollection?.keep === 'function' && typeof recollection.put === 'function';
      demand(isWhole, `remember ${name}`, recollection, 'an object with keep and put');
      if (recollections.some((other) => other.name === name)) throw duplicateName('recollection', name);
      recollections.push({ name, keep: () => recollection.keep(), put: (kept?: Int32Array) => recollection.put(kept) });
    },
    compile(routine, matches) {
      demand(arena.memory !== null, 'compile a routine', world.kernels, "a world whose kernels are 'simd'");
      const address = ({ byteOffset }: Int32Array): string => `i32.const ${byteOffset | 0}`;
      const looped = matches && {
        ...routine,
        parameters: ['$block', '$end', ...routine.parameters],
        integers: [...LOOP_LOCALS, ...routine.integers],
        code: wordLoop(address(matches.words), address(matches.blockCounts), routine.code),
      };
      const unknown = unknownInstruction(routine);
      demand(unknown === undefined, 'compile a routine', unknown, 'its opcode among the opcodes of the routine');
      return instantiate<(...integers: number[]) => void>(looped ?? routine, arena.memory).run;
    },
  };
}

function unknownInstruction({ code, opcodes }: Routine): string | undefined {
  const known = { ...SCALAR, ...VECTOR, ...opcodes };
  return code.split(/\s+/).find((token) => /^[a-z]\w*\./.test(token) && !(token in known));
}
