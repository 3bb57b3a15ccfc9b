import { checkOptions, definition, demand, KIND } from '../../checks/definitions.ts';
import type { EntityRef, Id, Proves } from '../entities/proof.ts';
import type { Inputs, Schema } from '../fields/field.ts';
import { type FieldValues, type Layout, LAYOUT_OPTIONS, type LayoutOptions, makeLayout } from '../fields/layout.ts';
import type { Parts } from '../parts.ts';
import { type ComponentType, defineComponent } from '../stores/component.ts';
import type { Store } from '../stores/store.ts';
import { Pairs } from './pairs.ts';

/** The third argument of `defineRelation`. */
export interface RelationOptions extends LayoutOptions {
  /** True if an entity has one target at most, so that adding a pair replaces the one it had. False by default. */
  readonly exclusive?: boolean;
  /** What despawning a target does: `remove` its pairs, the default, or `despawn` the entities that have them too. */
  readonly onTargetGone?: 'remove' | 'despawn';
}

/** Any relation, for a parameter or a list. As a term it matches the entities that have it with any target. */
export interface RelationType<N extends string = string, S extends Schema = Schema, P extends string = never>
  extends Layout<N, S>, Proves<P> {
  readonly [KIND]: 'relation';
  /** Whether an entity has one target at most. */
  readonly exclusive: boolean;
  /** What despawning a target does. */
  readonly onTargetGone: 'remove' | 'despawn';
  /** Names the pair with that target. Values are for `spawn` and `add`. */
  (target: EntityRef): Pair<N, S, P>;
  /** @internal The layout of its store, whose members are the entities that have any pair. */
  readonly tag: ComponentType;
  /** @internal As for a component. */
  readonly slot: number;
  /** @internal Gives the world its pairs. */
  meet(parts: Parts, store: Store): Pairs;
}

/** A way in which entities point at others. Call it with a target to name a pair. */
export interface Relation<N extends string, S extends Schema> extends RelationType<N, S, N> {
  /** Names the pair with that target. Values are for `spawn` and `add`. */
  (target: EntityRef, values?: Inputs<S>): Pair<N, S, N>;
}

/** A relation with one target, as `OwnedBy(hero)` returns. The world's methods and queries take it as a component. */
export interface Pair<
  N extends string = string,
  S extends Schema = Schema,
  P extends string = never,
> extends ComponentType<N, S, P> {
  /** The relation that was called. */
  readonly relation: RelationType;
  /** The handle or id that it was called with. */
  readonly target: EntityRef;
  /** @internal */
  readonly values: FieldValues | undefined;
}

/** The targets of one entity, live and in ascending id. `for…of` is as safe as over a query. */
export interface Targets extends Iterable<Id> {
  /** How many there are. */
  readonly count: number;
  /** The lowest, or null. Of an exclusive relation, the only one. */
  readonly first: Id | null;
}

/** Pairs without values are remembered by this many low bits of their target, so that naming one makes no garbage. */
const REMEMBERED = 0xffff;

class NamedPair {
  readonly relation: RelationType;
  readonly target: number;
  readonly values: unknown;

  constructor(relation: RelationType, target: number, values: unknown) {
    this.relation = relation;
    this.target = target;
    this.values = values;
  }

  get [KIND](): string {
    return 'pair';
  }

  get name(): string {
    return this.relation.name;
  }

  get fields(): Schema {
    return this.relation.fields;
  }

  get requires(): never[] {
    return [];
  }
}

/** Defines a way in which entities point at others: an owner, a faction, a wire. Each pair has the fields. */
export function defineRelation<const N extends string, S extends Schema = Record<never, never>>(
  name: N,
  fields?: S,
  options: RelationOptions = {},
): Relation<N, S> {
  checkOptions(options, ['exclusive', 'onTargetGone', ...LAYOUT_OPTIONS], `define ${name}`);
  const { name: _, ...layout } = makeLayout('relation', name, fields ?? {}, options);
  const { exclusive = false, onTargetGone = 'remove' } = options;
  demand(typeof exclusive === 'boolean', `set whether ${name} is exclusive`, exclusive, 'true or false');
  const isRule = onTargetGone === 'remove' || onTargetGone === 'despawn';
  demand(isRule, `set onTargetGone of ${name}`, onTargetGone, "'remove' or 'despawn'");
  const tag = defineComponent(name, {}, { cosmetic: layout.cosmetic });
  /** Pages of 256, those for ids and those for handles in turn. This only ever remembers what could be made again. */
  const pages: (NamedPair | undefined)[][] = [];

  function create(target: number, values?: unknown): NamedPair {
    if (!Number.isSafeInteger(target) || target < 0) demand(false, `name a pair of ${name}`, target, 'an entity');
    return new NamedPair(relation, target, values);
  }

  const { [name]: call } = {
    [name]: (target: number, values?: unknown): NamedPair => {
      if (values !== undefined || typeof target !== 'number') return create(target, values);
      const page = (pages[((target & REMEMBERED) >> 8) * 2 + Number(target > REMEMBERED)] ??= Array.from({
        length: 256,
      }));
      const known = page[target & 255];
      return known !== undefined && known.target === target ? known : (page[target & 255] = create(target));
    },
  };
  const meet = (parts: Parts, store: Store): Pairs => new Pairs(parts, relation, store);
  const members = { exclusive, onTargetGone, tag, slot: tag.slot, meet };
  const relation: Relation<N, S> = definition('relation', Object.assign(call, layout, members));
  return relation;
}
