import { demand, KIND, kindOf } from '../../checks/definitions.ts';
import type { Entities } from '../entities/entities.ts';
import { type Id, proven } from '../entities/proof.ts';
import type { Codec, EntityColumn } from '../fields/field.ts';
import type { Arena, NumberArray } from '../memory/arena.ts';
import { hasBit } from '../memory/bits.ts';

export type CellArray = NumberArray | unknown[];

/** The values of one field, one a row. */
export class Cells {
  readonly [KIND] = 'column';
  readonly name: string;
  readonly codec: Codec;
  readonly data: CellArray;
  /** Every array that holds part of a value. */
  readonly arrays: CellArray[];
  /** What `world.store` gives out. */
  column: unknown;

  constructor(name: string, codec: Codec, rows: number, arena: Arena) {
    this.name = name;
    this.codec = codec;
    // oxlint-disable-next-line unicorn/no-new-array
    this.data = codec.array ? arena.allocate(codec.array, rows) : new Array<unknown>(rows).fill(codec.default);
    this.arrays = [this.data];
    this.column = this.data;
  }

  /** By mark, not by prototype: the world may come from a second copy of the package. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'column';
  }

  accepts(value: unknown): boolean {
    return this.codec.accepts(value);
  }

  read(row: number): unknown {
    return this.codec.decode(this.data[row]);
  }

  /** What a view gives. */
  view(row: number): unknown {
    return this.read(row);
  }

  write(row: number, value: unknown): void {
    this.data[row] = this.codec.encode(value);
  }
}

/** An `entity()` field keeps a handle as two integers, its id and its generation, so that reading it boxes nothing. */
export class EntityCells extends Cells {
  readonly targets: Int32Array;
  readonly generations: Int32Array;
  private readonly entities: Entities;
  /** Who can be a target. */
  private readonly eligible: Int32Array;

  constructor(name: string, codec: Codec, rows: number, arena: Arena, entities: Entities) {
    super(name, codec, rows, arena);
    this.entities = entities;
    this.eligible = codec.proves ? entities.membersOf(codec.proves) : entities.alive;
    this.targets = this.data as Int32Array;
    this.generations = arena.allocate(Int32Array, rows);
    this.arrays.push(this.generations);
    const checked = (row: number): number => {
      if (!(row < rows)) demand(false, `index the column ${name}`, row, 'an Id, such as world.id(entity)');
      return row;
    };
    this.column = {
      get: (row) => this.view(checked(row)),
      set: (row, target) => this.write(checked(row), target),
    } satisfies EntityColumn;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Cells && value.codec.type === 'entity';
  }

  /** The id of the target, or 0 when there is none or it is gone. */
  target(row: number): number {
    const id = this.targets[row];
    return this.entities.lives(id, this.generations[row]) ? id : 0;
  }

  override accepts(value: unknown): boolean {
    return value === null || hasBit(this.eligible, this.entities.find(value));
  }

  override read(row: number): unknown {
    const id = this.view(row);
    return id === null ? null : this.entities.handle(id);
  }

  /** State holds a target that lacks the component for now, but nobody is shown it. */
  override view(row: number): Id | null {
    const id = this.target(row);
    return proven(hasBit(this.eligible, id) ? id : null);
  }

  override write(row: number, value: unknown): void {
    const id = this.entities.find(value);
    this.targets[row] = id;
    this.generations[row] = this.entities.generations[id];
  }
}
