import { checkKind, duplicateName, KIND } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import { MAX_COMPONENTS } from '../../checks/limits.ts';
import type { Entities } from '../entities/entities.ts';
import { codecOf } from '../fields/field.ts';
import { type Layout, makeLayout } from '../fields/layout.ts';
import { countBits, hasBit, lowestBit, lowestId } from '../memory/bits.ts';
import type { Parts } from '../parts.ts';
import type { Pairs } from '../relations/pairs.ts';
import type { Pair, RelationType } from '../relations/relation.ts';
import type { ComponentType } from './component.ts';
import { Store } from './store.ts';

const SLOTS = 512;

/** The stores of one world, each made when its component is first met. */
export class Stores {
  readonly list: Store[] = [];
  readonly componentsByName = new Map<string, Store>();
  readonly prefabsByName = new Map<string, Store>();
  /** Bit `index & 31` of `signatures[index >> 5][id]` is set if the id may be a member of the store of that index. */
  readonly signatures: Int32Array[] = [];
  private readonly byComponent = new Map<unknown, Store>();
  private readonly bySlot = Array.from({ length: SLOTS }, (): Store | null => null);
  private readonly parts: Parts;
  private readonly entities: Entities;

  constructor(parts: Parts) {
    this.parts = parts;
    this.entities = parts.entities;
    this.entities.membersOf = (component) => this.of(component as ComponentType).members;
  }

  of(component: ComponentType | RelationType): Store {
    const store = this.bySlot[component?.slot & (SLOTS - 1)];
    return store !== null && store.component === component ? store : this.find(component);
  }

  pairsOf({ relation }: Pick<Pair, 'relation'>): Pairs {
    return this.of(relation).pairs!;
  }

  private find(component: ComponentType | RelationType): Store {
    const store = this.byComponent.get(component) ?? this.meet(component);
    return (this.bySlot[component.slot & (SLOTS - 1)] = store);
  }

  /** The members of a prefab. They go by name, so that a save can hold those of a prefab that the world has not met. */
  ofPrefab(name: string): Store {
    return (
      this.prefabsByName.get(name) ?? this.create(makeLayout('prefab', name, {}, {}), null, [], this.prefabsByName)
    );
  }

  /** The components of an entity, or with null all of them, by name. */
  componentsOf(id: number | null): ComponentType[] {
    return this.list
      .flatMap(({ component, members, pairs }) =>
        component && !pairs && (id === null || hasBit(members, id)) ? [component] : [],
      )
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Takes an id out of every store, without telling observers. */
  strip(id: number, word = 1 << id): void {
    const { signatures, list } = this;
    // For many ids, asking each store is quicker than reading their signatures.
    if (countBits(word) * 4 > list.length) {
      for (let i = 0; i < list.length; i++) list[i].leave(id, word);
      return;
    }
    for (; word !== 0; word &= word - 1) {
      id = lowestId(id, word);
      for (let block = 0; block < signatures.length; block++) {
        for (let signed = signatures[block][id]; signed !== 0; signed &= signed - 1) {
          list[(block << 5) | lowestBit(signed)].leave(id, 1 << id);
        }
        signatures[block][id] = 0;
      }
    }
  }

  private meet(component: ComponentType | RelationType): Store {
    const relation = component?.[KIND] === 'relation' ? component : null;
    const layout = relation?.tag ?? (component as ComponentType);
    checkKind(layout, 'component', 'use a component');
    const requires = layout.requires.map((required) => this.of(required));
    for (const { proves } of Object.values(component.fields).map(codecOf)) if (proves) this.entities.membersOf(proves);
    if (this.componentsByName.has(component.name)) throw duplicateName('component', component.name);
    const store = this.create(layout, component as ComponentType, requires, this.componentsByName);
    if (relation) store.pairs = relation.meet(this.parts, store);
    return store;
  }

  private create(
    layout: Layout,
    component: ComponentType | null,
    requires: Store[],
    byName: Map<string, Store>,
  ): Store {
    if (this.list.length === MAX_COMPONENTS) {
      const message = `Cannot use ${layout.name}: a world holds at most ${MAX_COMPONENTS} components and prefabs. Merge some, or use a choice() field for kinds.`;
      throw new AbleError('LIMIT_EXCEEDED', message);
    }
    const index = this.list.length;
    const signature = (this.signatures[index >> 5] ??= new Int32Array(this.entities.rows));
    const store = new Store(layout, component, index, signature, requires, this.parts.arena, this.entities);
    this.list.push(store);
    byName.set(layout.name, store);
    if (component) this.byComponent.set(component, store);
    this.entities.mirror?.watch(store);
    return store;
  }
}
