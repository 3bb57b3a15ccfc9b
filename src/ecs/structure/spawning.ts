import { demand, KIND } from '../../checks/definitions.ts';
import type { Entities } from '../entities/entities.ts';
import type { FieldValues } from '../fields/layout.ts';
import { hasBit, setBit } from '../memory/bits.ts';
import type { Plan, Plans } from '../prefabs/plans.ts';
import type { Pool } from '../prefabs/pool.ts';
import { checkSupplied, type Ingredient, INGREDIENT, isIngredient } from '../prefabs/prefab.ts';
import { isPair } from '../queries/terms.ts';
import type { Store } from '../stores/store.ts';
import type { Stores } from '../stores/stores.ts';
import type { Observers } from './observers.ts';
import type { Structure } from './structure.ts';

/** Makes entities from ingredients, and adds ingredients to entities. Everything is checked before anything is written. */
export class Spawning {
  private readonly entities: Entities;
  private readonly stores: Stores;
  private readonly plans: Plans;
  private readonly observers: Observers;
  private readonly structure: Structure;

  constructor(entities: Entities, stores: Stores, plans: Plans, observers: Observers, structure: Structure) {
    this.entities = entities;
    this.stores = stores;
    this.plans = plans;
    this.observers = observers;
    this.structure = structure;
  }

  /** Returns the handle. */
  spawn(ingredients: readonly Ingredient[]): number {
    const lead = this.check(ingredients, 'spawn');
    const base = this.observers.depth;
    const id = lead ? this.begin(lead) : this.beginOrdinary();
    this.apply(ingredients, ingredients[0] === lead?.prefab ? 1 : 0, id);
    // A handler may despawn the entity and hand its id to another.
    const handle = this.entities.handle(id);
    this.observers.flush(base);
    return handle;
  }

  /** Returns the id, and allocates nothing. */
  spawnPlan(plan: Plan): number {
    const base = this.observers.depth;
    const id = this.begin(plan);
    this.observers.flush(base);
    return id;
  }

  add(ingredients: readonly Ingredient[], id: number): void {
    this.check(ingredients, 'add to an entity', id);
    const base = this.observers.depth;
    this.apply(ingredients, 0, id);
    this.observers.flush(base);
  }

  /** `add` for a bare component, with no list to make or check. */
  addBare(store: Store, id: number): void {
    const base = this.observers.depth;
    this.structure.attach(store, id);
    this.observers.flush(base);
  }

  /** Gives the pool the size that its prefab asks for. */
  reserve({ pool, prefab }: Plan): void {
    if (pool !== null && pool.size !== prefab.pool) pool.resize(prefab.pool);
  }

  /** Returns the plan to start from: that of the first pooled prefab, or else of the first prefab. Id -1 lacks nothing. */
  check(ingredients: readonly Ingredient[], operation: string, id = 0): Plan | undefined {
    let lead: Plan | undefined;
    let hasNeeds = false;
    let hasLimits = false;
    for (let i = 0; i < ingredients.length; i++) {
      const ingredient = ingredients[i];
      if (isPair(ingredient)) {
        this.stores.pairsOf(ingredient).check(ingredient);
        continue;
      }
      if (!isIngredient(ingredient))
        demand(false, operation, ingredient, `${INGREDIENT}, each as an argument of its own`);
      if (ingredient[KIND] === 'component') {
        this.stores.of(ingredient);
      } else if (ingredient[KIND] === 'initializer') {
        const store: Store = this.stores.of(ingredient.component);
        store.check(ingredient.values);
        hasLimits ||= store.limited.length > 0;
      } else {
        const plan = this.plans.of(ingredient);
        if (!lead || (plan.pool && !lead.pool)) lead = plan;
        hasNeeds ||= ingredient.needs.length > 0;
        hasLimits ||= plan.hasLimits;
      }
    }
    if (hasNeeds && id >= 0) checkSupplied(operation, ingredients, this.stores.componentsOf(id));
    if (hasLimits && id >= 0) this.checkLimits(ingredients, id);
    return lead;
  }

  /** Of what the ingredients give together. */
  checkLimits(ingredients: readonly Ingredient[], id = 0): void {
    const merged = new Map<Store, FieldValues[]>();
    const note = (values: FieldValues, store: Store) => merged.set(store, [...(merged.get(store) ?? []), values]);
    for (const ingredient of ingredients) {
      if (ingredient[KIND] === 'initializer') note(ingredient.values, this.stores.of(ingredient.component));
      else if (ingredient[KIND] === 'prefab') this.plans.of(ingredient).values.forEach(note);
    }
    for (const [store, writes] of merged) store.checkLimits(id, ...writes);
  }

  beginOrdinary(): number {
    const { entities } = this;
    const id = entities.takeOrdinary();
    if (id === 0) throw entities.full();
    entities.begin(id);
    entities.enabled.add(id, 1 << id);
    return id;
  }

  private begin(plan: Plan): number {
    const id = (plan.pool !== null && this.beginPooled(plan, plan.pool)) || this.beginOrdinary();
    plan.mould.run(id, 1 << id);
    if (this.observers.hearsAdds)
      for (let i = 0; i < plan.stores.length; i++) this.observers.queueAdd(plan.stores[i], id);
    return id;
  }

  /** 0 if the pool has no id. */
  beginPooled(plan: Plan, pool: Pool): number {
    const { entities } = this;
    if (pool.size !== plan.prefab.pool) this.reserve(plan);
    const id = entities.take(pool.free);
    if (id === 0) return 0;
    entities.begin(id);
    if (hasBit(entities.pristine, id)) {
      entities.dormant.delete(id);
    } else {
      entities.enabled.add(id);
      setBit(entities.pristine, id);
    }
    return id;
  }

  private apply(ingredients: readonly Ingredient[], from: number, id: number): void {
    const { structure, stores } = this;
    for (let i = from; i < ingredients.length; i++) {
      const ingredient = ingredients[i];
      if (isPair(ingredient)) {
        stores.pairsOf(ingredient).add(id, ingredient);
      } else if (ingredient[KIND] === 'component') {
        structure.attach(stores.of(ingredient), id);
      } else if (ingredient[KIND] === 'initializer') {
        const store = stores.of(ingredient.component);
        structure.attach(store, id);
        store.write(id, ingredient.values);
      } else {
        const plan = this.plans.of(ingredient);
        for (let j = 0; j < plan.stores.length; j++) {
          structure.attach(plan.stores[j], id);
          plan.stores[j].write(id, plan.values.get(plan.stores[j])!);
        }
      }
    }
  }
}
