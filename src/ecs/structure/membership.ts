import type { InternalWorld, World as BitecsWorld, WorldContext } from 'bitecs';
import { $internal, addComponent, addEntity, createWorld, getEntityComponents, removeComponent } from 'bitecs';
import { kindOf } from '../../checks/definitions.ts';
import { hasBit, lowestBit } from '../memory/bits.ts';
import type { Store } from '../stores/store.ts';

/**
 * The bitecs world, and what it holds for each id. For a live entity that is its components. A dead one stays as a
 * shell that keeps what it had, so that a next spawn of the same kind need not call bitecs. Once someone holds the
 * bitecs world, shells outside pools are emptied.
 */
export class Membership {
  readonly world: BitecsWorld = createWorld();
  readonly context: WorldContext = (this.world as InternalWorld)[$internal];
  /** Bit `index & 31` of `signatures[index >> 5][id]` is set when the store of that index is held for the id. */
  readonly signatures: Int32Array[] = [];
  /** The highest id that the engine has had from bitecs. */
  issued = 0;
  /** Whether `world.bitecs` has been read. Until then nobody else can see or change it. */
  shared = false;
  /** True from a load until someone holds the bitecs world: telling bitecs would be most of the cost of loading. */
  behind = false;
  /** Whether bitecs has met a component that is not the engine's. */
  hasForeign = false;
  /** True while the engine itself calls bitecs, so that its observers can tell other callers. */
  writing = false;
  private readonly stores: readonly Store[];
  private readonly rows: number;

  constructor(stores: readonly Store[], rows: number) {
    this.stores = stores;
    this.rows = rows;
  }

  makeRoom(store: Store): void {
    if (store.index >> 5 === this.signatures.length) this.signatures.push(new Int32Array(this.rows));
  }

  /** Has bitecs issue every id up to this one. */
  issue(id: number): void {
    if (id <= this.issued) return;
    while (!this.behind && this.context.entityIndex.maxId < id) addEntity(this.world);
    this.issued = id;
  }

  catchUp(): void {
    if (!this.behind) return;
    const { issued } = this;
    this.behind = false;
    this.issued = 0;
    this.issue(issued);
    for (const store of this.stores) for (let id = 1; id <= issued; id++) this.tell(store, id, this.holds(store, id));
  }

  holds(store: Store, id: number): boolean {
    return (this.signatures[store.index >> 5][id] & (1 << store.index)) !== 0;
  }

  set(store: Store, id: number, held: boolean): void {
    if (this.holds(store, id) === held) return;
    this.flip(store, id);
    this.tell(store, id, held);
  }

  /** Makes the id hold exactly the stores of a signature. Missing words count as 0. */
  match(id: number, signature: readonly number[]): void {
    const { signatures } = this;
    for (let block = 0; block < signatures.length; block++) {
      const wanted = block < signature.length ? signature[block] : 0;
      for (let differing = signatures[block][id] ^ wanted; differing !== 0; differing &= differing - 1) {
        const bit = lowestBit(differing);
        this.set(this.stores[(block << 5) | bit], id, (wanted & (1 << bit)) !== 0);
      }
    }
  }

  /** Lets go of whatever the id is not a member of. */
  trim(id: number): void {
    for (let block = 0; block < this.signatures.length; block++) {
      for (let held = this.signatures[block][id]; held !== 0; held &= held - 1) {
        const store = this.stores[(block << 5) | lowestBit(held)];
        if (!hasBit(store.members, id)) this.set(store, id, false);
      }
    }
  }

  /** Takes off the components that only bitecs knows, which the next owner of the id would otherwise inherit. */
  dropForeign(id: number): void {
    for (const component of getEntityComponents(this.world, id)) {
      if (kindOf(component) !== 'component') removeComponent(this.world, id, component);
    }
  }

  flip(store: Store, id: number): void {
    this.signatures[store.index >> 5][id] ^= 1 << store.index;
  }

  tell({ component }: Store, id: number, held: boolean): void {
    if (component === null || this.behind) return;
    this.writing = true;
    try {
      if (held) addComponent(this.world, id, component);
      else removeComponent(this.world, id, component);
    } finally {
      this.writing = false;
    }
  }
}
