import { checkWhole, demand, KIND } from '../../checks/definitions.ts';
import { ID_SPAN, LAST_GENERATION } from '../entities/entities.ts';
import type { FreeIds } from '../entities/free-ids.ts';
import type { FieldValues } from '../fields/layout.ts';
import { clearBit, countBits, hasBit, lowestId, setBit } from '../memory/bits.ts';
import type { Parts } from '../parts.ts';
import type { Plan } from '../prefabs/plans.ts';
import type { Ingredient } from '../prefabs/prefab.ts';
import { type Bits, bitsBehind, type Query } from '../queries/query.ts';
import { isPair } from '../queries/terms.ts';
import type { Pair } from '../relations/relation.ts';
import type { Cells } from '../stores/cells.ts';
import { RowTemplate } from '../stores/row-template.ts';
import type { Store } from '../stores/store.ts';
import { dependantOf } from './structure.ts';

interface Spawned {
  ids: Int32Array;
  count: number;
}

/**
 * Changes many entities in one call. Where no handler, parent or mirror could tell, it goes a word of the bitsets at a
 * time. Otherwise it makes the single calls.
 */
export class Batches {
  /** The ids in hand, in pairs: an id, and the word that holds it. */
  private pairs: number[] = [];
  private end = 0;
  private spare: number[] | null = null;
  /** Lists of arguments, by length, and results of `spawnMany`: kept so that a call allocates nothing. */
  private readonly lists: unknown[][] = [];
  private readonly results: Spawned[] = [];
  private readonly stamps = new Map<Cells, RowTemplate>();
  private used = 0;
  private run = 0;
  private readonly parts: Parts;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  /** The arguments as a list. Callers spread theirs into this, so that V8 need not make an array of them. */
  listOf<T>(...ingredients: T[]): T[] {
    const list = this.parts.observers.depth > 0 ? [] : ((this.lists[ingredients.length] ??= []) as T[]);
    // Only constant indexes, for the same reason.
    if (ingredients.length > 4) return Array.of(...ingredients);
    if (ingredients.length > 0) list[0] = ingredients[0];
    if (ingredients.length > 1) list[1] = ingredients[1];
    if (ingredients.length > 2) list[2] = ingredients[2];
    if (ingredients.length > 3) list[3] = ingredients[3];
    return list;
  }

  add(query: Query, ingredients: Ingredient[]): void {
    const { spawning, stores } = this.parts;
    const matches = this.gather(query);
    spawning.check(ingredients, 'add to all', -1);
    for (let i = 0; i < ingredients.length; i++) {
      const one = ingredients[i];
      for (let j = 0; one[KIND] === 'prefab' && j < one.needs.length; j++) {
        const lacking = this.first(stores.of(one.needs[j]).members, -1);
        if (lacking !== 0) spawning.check(ingredients, 'add to all', lacking);
      }
    }
    let isPlain = true;
    for (let i = 0; i < ingredients.length; i++) isPlain &&= this.storesOf(ingredients[i]).every(isPlainStore);
    if (!isPlain) this.checkLimits(ingredients);
    if (!isPlain || this.isHeard(ingredients)) this.oneByOne(matches, addOne, ingredients);
    else if (this.end > 0) this.apply(ingredients, 0);
  }

  remove(query: Query, store: Store): void {
    const { entities, observers, structure } = this.parts;
    const matches = this.gather(query);
    const { pairs, end } = this;
    for (let i = 0; i < store.requiredBy.length; i++) {
      const id = this.first(store.requiredBy[i].members);
      // This refuses.
      if (dependantOf(store, id)) structure.remove(store, id);
    }
    if (store.onRemove.length + observers.depth > 0 || entities.mirror) return this.oneByOne(matches, removeOne, store);
    for (let at = 0; at < end; at += 2) {
      const word = pairs[at + 1] & store.members[pairs[at] >> 5];
      if (word !== 0) structure.detach(store, pairs[at], word);
    }
  }

  removePair(query: Query, pair: Pair): void {
    this.oneByOne(this.gather(query), removePair, pair);
  }

  despawn(query: Query): void {
    const { entities, hierarchy, observers, structure } = this.parts;
    const matches = this.gather(query);
    const { pairs, end } = this;
    let isHeard = observers.depth > 0 || entities.mirror !== null;
    for (let i = 0; i < observers.watched.length; i++) isHeard ||= this.first(observers.watched[i].members) !== 0;
    for (let at = 0; at < end && (hierarchy.links > 0 || structure.relations) && !isHeard; at += 2) {
      for (let word = pairs[at + 1]; word !== 0; word &= word - 1) {
        const id = lowestId(pairs[at], word);
        isHeard ||= hierarchy.parents[id] + hierarchy.firstChild(id) !== 0 || !!structure.relations?.aimedAt(id);
      }
    }
    if (isHeard) return this.oneByOne(matches, despawnOne, null);
    for (let at = 0; at < end; at += 2) {
      entities.end(pairs[at], pairs[at + 1], countBits(pairs[at + 1]));
      structure.retire(pairs[at], pairs[at + 1]);
    }
  }

  spawn(count: number, ingredients: Ingredient[]): Spawned {
    const { entities, observers, spawning } = this.parts;
    if (!Number.isInteger(count) || count < 0) checkWhole(count, 0, entities.capacity, 'spawn many');
    const lead = spawning.check(ingredients, 'spawn');
    const pool = lead?.pool?.free;
    // Ids that were never issued need no counting.
    const mayLack = count > entities.capacity - entities.highest;
    if (
      mayLack &&
      entities.ordinary.lacks(pool?.lacks(count, entities.wordCount) ?? count, entities.alive.length) > 0
    ) {
      throw entities.full();
    }
    const result = this.resultFor(count);
    if (count === 0) return result;
    if (this.isHeard(ingredients)) {
      const failed = observers.failures.length;
      for (; result.count < count; result.count++) {
        try {
          result.ids[result.count] = spawning.spawn(ingredients) & (ID_SPAN - 1);
        } catch (error) {
          observers.failures.push(error);
        }
      }
      observers.rethrow(failed);
      return result;
    }
    this.end = 0;
    if (pool) {
      spawning.reserve(lead);
      this.begin(pool, lead, result, count);
    }
    this.begin(entities.ordinary, lead, result, count);
    this.apply(ingredients, ingredients[0] === lead?.prefab ? 1 : 0);
    return result;
  }

  /** Starts entities in the lowest ids of a home, and takes them in hand, until the result has `wanted`. */
  private begin(home: FreeIds, lead: Plan | undefined, result: Spawned, wanted: number): void {
    const { entities } = this.parts;
    const { generations } = entities;
    const { ids } = result;
    let { count } = result;
    for (let first; count < wanted && (first = entities.take(home)) !== 0;) {
      let word = 0;
      let free = home.words[first >> 5] | (1 << first);
      // A whole word goes quicker without the search for bits.
      if (free === -1 && count + 32 <= wanted) {
        const last = LAST_GENERATION;
        let id = first;
        for (const end = first + 32, at = count - first; id < end; id++) {
          const generation = generations[id];
          if (generation === last) break;
          generations[id] = generation + 1;
          ids[(at + id) | 0] = id;
        }
        count += id - first;
        word = (-1 >>> (32 + first - id)) | 0;
        free = ~word;
      }
      for (; free !== 0 && count < wanted; free &= free - 1) {
        const id = (first | 31) - Math.clz32(free & -free);
        const generation = generations[id];
        if (generation === LAST_GENERATION) continue;
        generations[id] = generation + 1;
        ids[count++] = id;
        word |= free & -free;
      }
      for (let i = result.count; entities.cursors > 0 && i < count; i++) entities.bornAt[ids[i]] = entities.epoch;
      entities.count += count - result.count;
      result.count = count;
      if (ids[count - 1] > entities.highest) entities.reach(ids[count - 1]);
      clearBit(home.words, first, word);
      setBit(entities.alive, first, word);
      this.hold(first, word);
      // Dormant ids have their bits already.
      const fresh = word & ~entities.pristine[first >> 5];
      if (fresh !== word) entities.dormant.delete(first, word);
      entities.enabled.add(first, fresh);
      if (home !== entities.ordinary) setBit(entities.pristine, first, word);
      lead?.mould.run(first, word);
    }
  }

  /** The calls of one run of a system each have their own. Outside systems, one lasts while any of its entities does. */
  private resultFor(count: number): Spawned {
    const { entities, observers, stepper } = this.parts;
    if (stepper.run !== this.run || stepper.run === 0) this.used = stepper.run === 0 ? 0 : 1;
    this.run = stepper.run;
    let result: Spawned | undefined = observers.depth > 0 ? undefined : this.results[this.used];
    for (let i = 0; this.run === 0 && result && i < result.count; i++) {
      if (hasBit(entities.alive, result.ids[i])) result = undefined;
    }
    result ??= { ids: new Int32Array(count), count };
    if (observers.depth === 0) this.results[this.used++] = result;
    if (result.ids.length < count) result.ids = new Int32Array(count * 2);
    result.count = 0;
    return result;
  }

  /** Takes the live matches in hand. */
  private gather(query: Query): Bits {
    const matches = bitsBehind(query);
    const { entities } = this.parts;
    demand(matches.entities === entities, 'change a batch', query, 'a query of this world');
    matches.refresh();
    this.end = 0;
    for (let index = 0; index < matches.wordCount; index++) {
      if (matches.blockCounts[index >> 5] === 0) index |= 31;
      else this.hold(index << 5, matches.words[index] & entities.alive[index]);
    }
    return matches;
  }

  private hold(id: number, word: number): void {
    if (word === 0) return;
    if (this.end === this.pairs.length) this.pairs.push(0, 0);
    this.pairs[this.end++] = id;
    this.pairs[this.end++] = word;
  }

  /** The first id in hand that is in the set or, with a `flip` of -1, is not. 0 if there is none. */
  private first(words: Int32Array, flip = 0): number {
    const { pairs } = this;
    for (let at = 0; at < this.end; at += 2) {
      const word = (words[pairs[at] >> 5] ^ flip) & pairs[at + 1];
      if (word !== 0) return lowestId(pairs[at], word);
    }
    return 0;
  }

  private storesOf(one: Ingredient): readonly Store[] {
    const { plans, stores } = this.parts;
    if (one[KIND] === 'prefab') return plans.of(one).stores;
    if (isPair(one)) return stores.of(one.relation).needed;
    return stores.of(one[KIND] === 'component' ? one : one.component).needed;
  }

  private checkLimits(ingredients: Ingredient[]): void {
    const { pairs, end } = this;
    for (let at = 0; at < end; at += 2) {
      for (let word = pairs[at + 1]; word !== 0; word &= word - 1) {
        this.parts.spawning.checkLimits(ingredients, lowestId(pairs[at], word));
      }
    }
  }

  private isHeard(ingredients: Ingredient[]): boolean {
    for (let i = 0; i < ingredients.length; i++) {
      if (isPair(ingredients[i])) return true;
      const stores = this.storesOf(ingredients[i]);
      for (let j = 0; j < stores.length; j++) if (stores[j].onAdd.length > 0) return true;
    }
    return this.parts.entities.mirror !== null;
  }

  private apply(ingredients: Ingredient[], from: number): void {
    const { entities, plans } = this.parts;
    const { pairs, end } = this;
    for (let i = from; i < ingredients.length; i++) {
      const one = ingredients[i];
      const stores = this.storesOf(one);
      for (let j = 0; j < stores.length; j++) {
        const store = stores[j];
        for (let at = 0; at < end; at += 2) {
          const fresh = pairs[at + 1] & ~store.members[pairs[at] >> 5];
          if (fresh === 0) continue;
          clearBit(entities.pristine, pairs[at], fresh);
          store.mould.run(pairs[at], fresh);
        }
        if (one[KIND] === 'prefab') this.write(store, plans.of(one).values.get(store)!);
      }
      if (one[KIND] === 'initializer') this.write(stores[stores.length - 1], one.values);
    }
  }

  /** Writes one row, and copies the given fields from there. */
  private write(store: Store, values: FieldValues): void {
    const { pairs, end, stamps } = this;
    const first = lowestId(pairs[0], pairs[1]);
    for (const name in values) {
      const value = values[name];
      if (value === undefined) continue;
      const cells = store.cellsByName.get(name)!;
      cells.write(first, value);
      if (!stamps.has(cells)) stamps.set(cells, new RowTemplate([[cells, cells.codec.default]]));
      const stamp = stamps.get(cells)!;
      stamp.read(first);
      for (let at = 0; at < end; at += 2) stamp.writeAll(pairs[at], pairs[at + 1]);
    }
  }

  /** Like `for…of`, it passes over what handlers take out of the query. It finishes, then throws the first error. */
  private oneByOne<T>(matches: Bits, change: (parts: Parts, id: number, what: T) => void, what: T): void {
    const { parts, pairs, end } = this;
    const { entities, observers } = parts;
    const failed = observers.failures.length;
    const epoch = ++entities.epoch;
    // A handler may start a batch of its own.
    this.pairs = this.spare ?? [];
    this.spare = null;
    entities.cursors++;
    for (let at = 0; at < end; at += 2) {
      for (let word = pairs[at + 1]; word !== 0; word &= word - 1) {
        const id = lowestId(pairs[at], word);
        const isMatch = matches.compute(id >> 5) & entities.alive[id >> 5] & (1 << id);
        try {
          if (isMatch && entities.bornAt[id] < epoch) change(parts, id, what);
        } catch (error) {
          observers.failures.push(error);
        }
      }
    }
    entities.cursors--;
    this.spare = pairs;
    observers.rethrow(failed);
  }
}

const isPlainStore = ({ isPlain }: Store): boolean => isPlain;
const addOne = ({ spawning }: Parts, id: number, ingredients: Ingredient[]): void => spawning.add(ingredients, id);
const removeOne = ({ structure }: Parts, id: number, store: Store): void => structure.remove(store, id);
const removePair = ({ stores }: Parts, id: number, pair: Pair): void => stores.pairsOf(pair).remove(id, pair);
const despawnOne = ({ structure }: Parts, id: number): void => structure.despawn(id);
