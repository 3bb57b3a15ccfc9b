import { isAbleError } from '../../checks/errors.ts';
import { ID_SPAN, LAST_GENERATION } from '../../ecs/entities/entities.ts';
import { clearBit, countBits, hasBit } from '../../ecs/memory/bits.ts';
import type { Parts } from '../../ecs/parts.ts';
import { Cells, EntityCells } from '../../ecs/stores/cells.ts';
import { Store } from '../../ecs/stores/store.ts';
import { beginBlank, strip } from '../../ecs/structure/begin-blank.ts';
import { dependantOf } from '../../ecs/structure/structure.ts';
import { disableComponent, enableComponent, switchEntity } from '../../ecs/structure/switches.ts';
import { type Changes, type Fact, type Facts, RESOURCES } from './changes.ts';
import { type HeldPairs, restorePairs } from './pair-facts.ts';
import { Whole } from './wholes.ts';

/** 0 puts back the values from before a change, and 1 those from after it. */
export type Side = 0 | 1;

/**
 * Puts recorded facts back. It calls no observer: what they did the first time is among the facts. A fact that no longer
 * makes sense, because its entity was changed outside the history, is passed over.
 */
export class FactWriter {
  /** For an entity that came back under another handle, the new one. */
  readonly successors = new Map<number, number>();
  private readonly parts: Parts;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  /** The id that a recorded handle has now, or 0. */
  find(recorded: unknown): number {
    return typeof recorded === 'number' ? this.parts.entities.find(this.latest(recorded)) : 0;
  }

  apply(changes: Changes, side: Side): void {
    const leaving: number[] = [];
    const returning: number[] = [];
    for (const [owner, facts] of changes) {
      const life = facts.get('life');
      if (life === undefined) continue;
      const alive = this.find(owner) !== 0;
      if (alive && life[side] === undefined) leaving.push(owner);
      if (!alive && life[1 - side] === undefined) returning.push(this.latest(owner));
    }
    this.demandRoom(leaving, returning);

    for (const [owner, facts] of changes) if (facts.has('parent')) this.parts.hierarchy.unlink(this.find(owner));
    for (const owner of leaving) this.erase(this.find(owner));
    // Those whose own id is free go first, so that no other takes it.
    const displaced = returning.filter((handle) => !this.reviveInPlace(handle));
    for (const handle of displaced) this.revive(handle, this.parts.entities.takeOrdinary());

    for (const [owner, facts] of changes) {
      const id = this.find(owner);
      if (id !== 0) this.restoreStructure(id, facts, side);
      if (id !== 0 || owner === RESOURCES) this.restoreFields(id, facts, side);
      if (id !== 0) this.restoreWholes(id, facts, side);
    }
  }

  private latest(handle: number): number {
    for (let next = this.successors.get(handle); next !== undefined; next = this.successors.get(next)) handle = next;
    return handle;
  }

  private demandRoom(leaving: readonly number[], returning: readonly number[]): void {
    if (returning.length === 0) return;
    const { entities, stepper } = this.parts;
    const { homes, homeOf } = entities;
    const freed = new Set(stepper.activity === 'step' ? [] : leaving.map((owner) => this.find(owner)));
    let room = homes[0].words.reduce((sum, word) => sum + countBits(word), 0);
    for (const id of freed) if (homeOf[id] === 0) room++;
    for (const id of new Set(returning.map((handle) => handle & (ID_SPAN - 1)))) {
      if (homeOf[id] !== 0 && (freed.has(id) || hasBit(homes[homeOf[id]].words, id))) room++;
    }
    if (room < returning.length) throw entities.full();
  }

  private erase(id: number): void {
    if (id === 0) return;
    const { entities, hierarchy } = this.parts;
    for (let child = hierarchy.firstChild(id); child !== 0; child = hierarchy.firstChild(id)) this.erase(child);
    hierarchy.unlink(id);
    strip(this.parts, id);
    entities.enabled.delete(id);
    entities.end(id);
  }

  private reviveInPlace(handle: number): boolean {
    const { entities } = this.parts;
    const id = handle & (ID_SPAN - 1);
    const { words } = entities.homes[entities.homeOf[id]];
    if (!hasBit(words, id) || entities.generations[id] === LAST_GENERATION) return false;
    clearBit(words, id);
    entities.wordCount = Math.max(entities.wordCount, (id >> 5) + 1);
    // If the id has named no other entity since, the old handle can safely be valid again.
    if (entities.handle(id) === handle) entities.generations[id]--;
    this.revive(handle, id);
    return true;
  }

  private revive(handle: number, id: number): void {
    const { entities } = this.parts;
    beginBlank(this.parts, id);
    if (entities.handle(id) !== handle) this.successors.set(handle, entities.handle(id));
  }

  private attach(store: Store, id: number): void {
    if (hasBit(store.members, id)) return;
    for (const required of store.requires) this.attach(required, id);
    this.parts.structure.join(store, id);
    store.defaults.write(id);
  }

  private restoreStructure(id: number, facts: Facts, side: Side): void {
    const { entities, hierarchy, stores, structure } = this.parts;
    // A store is made after those that it requires, so this order removes dependants first.
    const touched = [...facts.keys()].filter((fact) => fact instanceof Store).sort((a, b) => b.index - a.index);
    for (const [fact, held] of facts as Map<Fact, HeldPairs[]>) {
      if (typeof fact === 'object' && 'relation' in fact)
        restorePairs(fact, id, [held[1 - side], held[side]], (one) => this.find(one));
    }
    for (const store of touched) {
      const enabled = facts.get(store)?.[side];
      if (enabled !== undefined) {
        // Who has a relation follows from its pairs.
        if (!store.pairs) this.attach(store, id);
        if (enabled) enableComponent(entities, store, id);
        else disableComponent(entities, store, id);
      } else if (!store.pairs && !dependantOf(store, id)) {
        structure.detach(store, id);
      }
    }
    const life = facts.get('life')?.[side];
    if (typeof life === 'boolean') switchEntity(entities, stores, id, life);
    try {
      if (facts.has('parent')) hierarchy.setParent(id, this.find(facts.get('parent')?.[side]));
    } catch (error) {
      // A cycle, or too deep: the entity stays without a parent.
      if (!isAbleError(error)) throw error;
    }
  }

  private restoreFields(row: number, facts: Facts, side: Side): void {
    for (const [fact, values] of facts) {
      if (!(fact instanceof Cells) || values[side] === undefined) continue;
      if (fact instanceof EntityCells) fact.write(row, this.find(values[side]));
      else fact.data[row] = values[side];
    }
  }

  private restoreWholes(id: number, facts: Facts, side: Side): void {
    for (const [fact, values] of facts) {
      if (!(fact instanceof Whole) || values[side] === undefined) continue;
      for (const [index, store] of fact.stores.entries()) {
        if (!hasBit(store.members, id)) continue;
        const state = (values[side] as (boolean | unknown[])[])[index];
        if (state === true) enableComponent(this.parts.entities, store, id);
        else if (state === false) disableComponent(this.parts.entities, store, id);
        else for (const [field, { data }] of store.cells.entries()) data[id] = state[field];
      }
    }
  }
}
