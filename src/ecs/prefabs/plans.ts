import { checkKind, duplicateName } from '../../checks/definitions.ts';
import type { Entities } from '../entities/entities.ts';
import type { FieldValues } from '../fields/layout.ts';
import { Mould } from '../stores/mould.ts';
import { RowTemplate } from '../stores/row-template.ts';
import type { Store } from '../stores/store.ts';
import type { Stores } from '../stores/stores.ts';
import { Pool } from './pool.ts';
import type { Prefab } from './prefab.ts';

/** A prefab, worked out for one world. */
export interface Plan {
  readonly prefab: Prefab;
  /** Every store that it joins, required ones first, with the values that the prefab gives. */
  readonly values: ReadonlyMap<Store, FieldValues>;
  readonly stores: readonly Store[];
  /** Joins those stores, and writes every field. */
  readonly mould: Mould;
  readonly pool: Pool | null;
  /** Made by the first `world.spawner`. */
  spawner?: () => number;
  /** Whether one of its fields limits another. */
  readonly hasLimits: boolean;
}

/** The plans and pools of one world. */
export class Plans {
  readonly byName = new Map<string, Plan>();
  readonly pools = new Map<string, Pool>();
  readonly poolList: Pool[] = [];
  private readonly entities: Entities;
  private readonly stores: Stores;

  constructor(entities: Entities, stores: Stores) {
    this.entities = entities;
    this.stores = stores;
  }

  of(prefab: Prefab): Plan {
    const known = this.byName.get(prefab?.name);
    if (known && known.prefab === prefab) return known;
    checkKind(prefab, 'prefab', 'use a prefab');
    if (known) throw duplicateName('prefab', prefab.name);
    const plan = this.#makePlan(prefab);
    this.byName.set(prefab.name, plan);
    if (plan.pool === null) this.pools.get(prefab.name)?.resize(0);
    return plan;
  }

  /** Pools go by name, so that a save can hold that of a prefab which the world has not met. */
  pool(name: string): Pool {
    let pool = this.pools.get(name);
    if (pool === undefined) {
      pool = new Pool(this.entities);
      this.pools.set(name, pool);
      this.poolList.push(pool);
    }
    return pool;
  }

  #makePlan(prefab: Prefab): Plan {
    const values = new Map<Store, FieldValues>();
    const include = (store: Store): void => {
      if (values.has(store)) return;
      store.requires.forEach(include);
      values.set(store, (store.component && prefab.components.get(store.component)) ?? {});
    };
    for (const component of prefab.components.keys()) include(this.stores.of(component));
    for (const base of prefab.bases) include(this.stores.ofPrefab(this.of(base).prefab.name));
    include(this.stores.ofPrefab(prefab.name));

    const stores = [...values.keys()];
    const template = new RowTemplate(
      [...values].flatMap(([store, given]) =>
        store.cells.map((one) => [one, Object.hasOwn(given, one.name) ? given[one.name] : one.codec.default] as const),
      ),
    );
    const hasLimits = stores.some(({ limited }) => limited.length > 0);
    const mould = new Mould(stores, template, this.entities);
    return { prefab, values, stores, mould, hasLimits, pool: prefab.pool > 0 ? this.pool(prefab.name) : null };
  }
}
