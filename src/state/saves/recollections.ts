import { i32 } from '../../ecs/fields/numbers.ts';
import { Arena } from '../../ecs/memory/arena.ts';
import type { Parts } from '../../ecs/parts.ts';
import { Rows } from '../../ecs/stores/rows.ts';
import { defineTable } from '../../ecs/stores/table.ts';
import { firstRows, type Section } from '../sections.ts';
import type { SavedSection } from './saved.ts';

// In a save, a recollection that has a name is a table of words, which a world without it can carry along.

/** The place among the world's recollections of the one that a section stands for, or -1. */
export function recollectionOf({ recollections }: Parts, { kind, name }: Section | SavedSection): number {
  return kind === 'table' ? recollections.findIndex((one) => one.name === name) : -1;
}

export function recollectedSections({ recollections, entities }: Parts): Section[] {
  return recollections.flatMap((recollection) => {
    const { name } = recollection;
    const words = name && recollection.keep();
    if (!name || !(words instanceof Int32Array) || words.length === 0) return [];
    const rows = new Rows(defineTable(name, { word: i32() }), words.length, new Arena(null), entities);
    (rows.columns.word as Int32Array).set(words);
    return { kind: 'table', name, present: firstRows(words.length), rows, hashed: false };
  });
}

export function wordsOf({ fields }: SavedSection): Int32Array | undefined {
  const values = fields[0]?.values;
  return values instanceof Int32Array ? values : undefined;
}
