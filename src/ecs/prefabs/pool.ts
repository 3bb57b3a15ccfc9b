import type { Entities } from '../entities/entities.ts';
import { FreeIds } from '../entities/free-ids.ts';
import { clearBit, hasBit } from '../memory/bits.ts';

/** The ids that one prefab keeps: those whose `homeOf` is `home`. */
export class Pool {
  readonly home: number;
  readonly free: FreeIds;
  /** How many ids it was asked to reserve, or 0. After a load, that may not be what its prefab asks for. */
  size = 0;
  private readonly entities: Entities;

  constructor(entities: Entities) {
    this.entities = entities;
    this.free = new FreeIds(entities.alive.length);
    this.home = entities.homes.push(this.free) - 1;
  }

  get reserved(): boolean {
    return this.size > 0;
  }

  /** Its ids, ascending. */
  ids(): number[] {
    const ids = [];
    for (let id = 1; id <= this.entities.highest; id++) if (this.entities.homeOf[id] === this.home) ids.push(id);
    return ids;
  }

  /** Takes the lowest free ids, as many as it lacks and the world has, or gives up those that it has too many. */
  resize(size: number): void {
    const { entities, free } = this;
    const ids = this.reserved ? this.ids() : [];
    let count = ids.length;
    // The free go first, so that no more than `size` are alive once the surplus has ended.
    for (const words of [free.words, entities.alive]) {
      for (const id of ids.toReversed().filter((one) => hasBit(words, one))) {
        if (count <= size) break;
        this.giveUp(id);
        count--;
      }
    }
    for (; count < size; count++) {
      const id = entities.takeOrdinary();
      if (id === 0) break;
      entities.homeOf[id] = this.home;
      free.put(id);
    }
    this.size = count > 0 ? size : 0;
  }

  /** Only a loaded pool shrinks, and before its first spawn, so none of its ids is pristine. */
  private giveUp(id: number): void {
    this.entities.homeOf[id] = 0;
    if (hasBit(this.free.words, id)) this.entities.homes[0].put(id);
    clearBit(this.free.words, id);
  }
}
