import type { KIND } from '../checks/definitions.ts';
import type { EntityRef, Id, ProvenByAll } from '../ecs/entities/proof.ts';
import type { Query } from '../ecs/queries/query.ts';
import type { Selector } from '../ecs/queries/terms.ts';
import type { System } from '../ecs/schedule/system.ts';
import type { World } from '../ecs/world.ts';
import type { OperationOptions, Patterned } from './cases.ts';

/** At most six. They are passed one by one, since a rest parameter would allocate. */
export type Arguments = readonly unknown[] & { readonly length: 0 | 1 | 2 | 3 | 4 | 5 | 6 };

/** A case, or a bulk case, with its types forgotten. */
export type Call = (...values: unknown[]) => unknown;

/** Where `all` puts each result, indexed by `Id`: a column, a typed array or an array. Null if there is no result. */
// oxlint-disable-next-line typescript/no-invalid-void-type
export type Results<Result> = [Result] extends [void] ? null : { [id: number]: Result; readonly length: number };

/** One case of an operation, as `on` makes it. */
export interface Case extends Patterned {
  /** Gives the function for one entity. */
  readonly setup: (world: World) => Call;
  /** Does the same for many. */
  readonly bulk?: System | ((world: World, entities: Query) => Call);
}

/**
 * Makes the case for entities that have all of `capabilities`. `setup` runs once for each world, binds columns, and
 * returns the function for one entity. `bulk`, if given, does the same work for `all` in one loop over the entities
 * for which this case wins. Where there is no result it can be a kernel, whose `dt` is the first argument.
 */
export type On<Result, Args extends Arguments> = <const List extends readonly Selector[]>(
  capabilities: List,
  setup: (world: World) => (id: Id<ProvenByAll<List>>, ...args: Args) => Result,
  bulk?:
    | ((world: World, entities: Query<ProvenByAll<List>>) => (results: Results<Result>, ...args: Args) => void)
    | (Results<Result> extends null ? System : never),
) => Case;

/** Something that several kinds of entity do, each in its own way. It holds no state, so it serves any world. */
export interface Operation<Result = void, Args extends Arguments = []> {
  readonly [KIND]: 'operation';
  /** Names it in errors. */
  readonly name: string;
  /** Runs the set-up of each case. Always the same function for one world. */
  bind(world: World): BoundOperation<Result, Args>;
  /** A new operation with these cases too. This one stays as it is. */
  extend(cases: (on: On<Result, Args>) => readonly Case[], options?: OperationOptions): Operation<Result, Args>;
}

/** An operation in one world. Call it with an entity to run the most specific case that applies. */
export interface BoundOperation<Result = void, Args extends Arguments = []> {
  /** Runs the most specific case that applies. Throws if none does. */
  (entity: EntityRef, ...args: Args): Result;
  /** Whether a case applies. False for an entity that is gone. A disabled component counts as absent. */
  supports(entity: EntityRef | null): boolean;
  /** The entities to which a case applies. */
  readonly query: Query;
  /** Runs it for all of `query`, case by case. `results` needs a place for each of their ids. */
  all(results: Results<Result>, ...args: Args): void;
}
