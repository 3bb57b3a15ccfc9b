import { clearBit, countBits, lowestBit } from '../ecs/memory/bits.ts';
import type { Parts } from '../ecs/parts.ts';
import type { ChangeReader } from '../ecs/queries/change-reader.ts';
import type { Store } from '../ecs/stores/store.ts';
import type { Copies } from './snapshot.ts';

// Columns are copied whole. Sets, links and signatures are put right by difference, so that queries catch up cheaply.

function at(saved: Int32Array | undefined, index: number): number {
  return saved !== undefined && index < saved.length ? saved[index] : 0;
}

export function restore(parts: Parts, copies: Copies): void {
  const { entities, hierarchy, stores, tables, plans, queries } = parts;
  const { wordCount, homes } = entities;
  const rows = wordCount * 32;
  parts.restores++;
  for (let i = 0; i < parts.recollections.length; i++) parts.recollections[i].put(copies.recollections[i]);
  copies.put(parts.random.state, 0);
  for (let i = 0; i < queries.readers.length; i++) restoreReader(parts, copies, queries.readers[i]);
  copies.put(entities.generations, rows);
  copies.put(entities.pristine, wordCount);
  copies.put(entities.homeOf, homes.length > 1 ? rows : 0);
  for (let i = 0; i < homes.length; i++) {
    copies.put(homes[i].words, wordCount);
    homes[i].rescan();
  }
  entities.freeFrom(copies.words(homes[0].words)!.length, wordCount);
  for (let i = 0; i < plans.poolList.length; i++) plans.poolList[i].size = copies.counts.get(plans.poolList[i]) ?? 0;

  const enabled = copies.words(entities.enabled.words);
  for (let index = 0; index < wordCount; index++) entities.enabled.setWord(index, at(enabled, index));
  for (let i = 0; i < stores.list.length; i++) restoreStore(parts, copies, stores.list[i]);
  restoreLives(parts, copies);
  for (let i = 0; i < entities.tenancies.length; i++) entities.tenancies[i].review();

  if (hierarchy.links > 0 || copies.counts.get(hierarchy)) {
    const parents = copies.words(hierarchy.parents);
    for (let id = 1; id < rows; id++) {
      const parent = at(parents, id);
      if (parent === hierarchy.parents[id]) continue;
      hierarchy.unlink(id);
      if (parent !== 0) hierarchy.link(id, parent);
    }
  }

  tables.waiting = copies.waiting;
  parts.stepper.lastStep = copies.lastStep;
  for (let i = 0; i < tables.list.length; i++) {
    const table = tables.list[i];
    const count = copies.counts.get(table);
    copies.putRows(table);
    if (count === undefined) tables.reset(table);
    else table.count = count;
  }
}

function restoreStore({ entities }: Parts, copies: Copies, store: Store): void {
  const { members, disabled, active } = store;
  const { wordCount } = entities;
  const saved = copies.words(members);
  const enabled = entities.enabled.words;
  copies.putRows(store);
  copies.put(disabled, wordCount);
  for (let index = 0; index < wordCount; index++) {
    const word = at(saved, index);
    for (let differing = word ^ members[index]; differing !== 0; differing &= differing - 1) {
      const id = (index << 5) | lowestBit(differing);
      if (word & (1 << id)) store.sign(id);
      else entities.mirror?.tell(store, id, false);
    }
    members[index] = word;
    active.setWord(index, word & enabled[index] & ~disabled[index]);
  }
}

function restoreLives({ entities }: Parts, copies: Copies): void {
  const { alive, dormant } = entities;
  const savedAlive = copies.words(alive);
  const savedDormant = copies.words(dormant.words);
  entities.count = 0;
  for (let index = 0; index < entities.wordCount; index++) {
    alive[index] = at(savedAlive, index);
    dormant.setWord(index, at(savedDormant, index));
    entities.count += countBits(alive[index]);
  }
}

/** A reader of the draw phase is not rolled back: it goes on from what it drew last, and so sees what the restore did. */
function restoreReader({ entities }: Parts, copies: Copies, { had, kept, shadow, drawing }: ChangeReader): void {
  const { wordCount, generations } = entities;
  if (drawing) {
    const saved = copies.words(kept);
    const savedGenerations = copies.words(generations);
    for (let index = 0; index < wordCount; index++) {
      for (let word = (kept[index] &= at(saved, index)); word !== 0; word &= word - 1) {
        const id = (index << 5) | lowestBit(word);
        if (generations[id] !== at(savedGenerations, id)) clearBit(kept, id);
      }
    }
  } else {
    copies.put(had, wordCount);
    copies.put(kept, wordCount);
    if (shadow) copies.putRows(shadow);
  }
}
