import { AbleError } from '../../checks/errors.ts';

/** How a column holds its numbers. `i32` stands for `u32` too. */
export type Storage = 'f32' | 'i32' | 'i16' | 'u16' | 'i8' | 'u8';

/** An operation on 32-bit lanes, named and defined as in WebAssembly. A mask lane is all ones or all zeros. */
export type Operation =
  | `f32x4.${'add' | 'sub' | 'mul' | 'div' | 'min' | 'max' | 'pmin' | 'pmax' | 'sqrt' | 'floor' | 'eq' | 'lt' | 'le'}`
  | `i32x4.${'add' | 'sub' | 'mul' | 'min_s' | 'max_s' | 'eq' | 'lt_s' | 'lt_u' | 'shl' | 'shr_s' | 'shr_u'}`
  | `v128.${'and' | 'or' | 'xor' | 'bitselect'}`
  | `f32x4.convert_i32x4_${'s' | 'u'}`
  | `i32x4.trunc_sat_f32x4_${'s' | 'u'}`;

/** `load` reads an entity's row of a column, and `uniform` the one row of a resource's. */
export type Source = 'constant' | 'dt' | 'load' | 'uniform';

export interface Node {
  /** Its place in the graph, after all of its inputs. */
  readonly index: number;
  readonly operation: Operation | Source;
  readonly inputs: readonly Node[];
  /** The bits of a constant, or the column of a load or uniform. */
  readonly detail: number;
  /** False when it is the same for every entity, and so is computed once a run. */
  readonly varies: boolean;
}

/**
 * What both engines run. Every load sees the columns as they were before any store. Processors disagree about the bits
 * of a NaN, so each is stored as all ones.
 */
export interface Program {
  /** Only those that a store depends on, inputs first. */
  readonly nodes: readonly Node[];
  /** The last value of each column that is written. */
  readonly stores: ReadonlyMap<number, Node>;
  readonly storages: readonly Storage[];
}

const MAX_NODES = 10_000;

/** The operations that one kernel's function asks for. Asking twice for the same gives the same node. */
export class Graph {
  readonly name: string;
  readonly storages: Storage[] = [];
  readonly stores = new Map<number, Node>();
  /** JavaScript cannot report that `if` tested an object. The trace it leaves is a mask that nothing used. */
  readonly unusedMasks = new Set<object>();
  readonly #nodes = new Map<string, Node>();
  #finished = false;

  constructor(name: string) {
    this.name = name;
  }

  refuse(reason: string): never {
    throw new AbleError('BAD_KERNEL', `Cannot record the kernel ${this.name}: ${reason}`);
  }

  apply(operation: Operation, ...inputs: Node[]): Node {
    return this.#intern(operation, inputs, 0);
  }

  source(source: Source, detail = 0): Node {
    return this.#intern(source, [], detail);
  }

  integer(value: number): Node {
    return this.source('constant', value | 0);
  }

  float(value: number): Node {
    return this.integer(new Int32Array(Float32Array.of(value).buffer)[0]);
  }

  finish(): Program {
    this.#finished = true;
    if (this.unusedMasks.size > 0) {
      this.refuse('a condition was never used. if, ?:, ! and && cannot test one: use select, setIf, not and and.');
    }
    if (this.stores.size === 0) this.refuse('it sets no field. Store a result, as in p.x.set(p.x.add(1)).');
    // A set also visits what is added during the visit.
    const needed = new Set(this.stores.values());
    for (const node of needed) for (const input of node.inputs) needed.add(input);
    return { nodes: [...needed].sort((a, b) => a.index - b.index), stores: this.stores, storages: this.storages };
  }

  checkOpen(): void {
    if (this.#finished) this.refuse('its function has returned. Use its values only inside it.');
  }

  #intern(operation: Operation | Source, inputs: Node[], detail: number): Node {
    this.checkOpen();
    const key = [operation, detail, ...inputs.map((input) => input.index)].join();
    let node = this.#nodes.get(key);
    if (node === undefined) {
      const index = this.#nodes.size;
      if (index === MAX_NODES) this.refuse(`it has over ${MAX_NODES} operations. Split it.`);
      node = { index, operation, inputs, detail, varies: operation === 'load' || inputs.some((input) => input.varies) };
      this.#nodes.set(key, node);
    }
    return node;
  }
}
