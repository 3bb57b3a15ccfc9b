import { eventTimes } from '../ecs/events/event.ts';
import { forEachBit } from '../ecs/memory/bits.ts';
import type { Parts } from '../ecs/parts.ts';
import { hashedMoment } from '../ecs/schedule/last-step.ts';
import { type Cells, EntityCells } from '../ecs/stores/cells.ts';
import { Hasher } from './hasher.ts';
import { byName, fieldsOf, living, sectionsOf, targetOf } from './sections.ts';

// Replays store hashes, so what goes in here, and in which order, is part of their format.

/** Hashes simulated state by names and ids. Generations are left out: a handle is opaque, so nothing can depend on them. */
export function hashWorld(parts: Parts): string {
  const { entities, hierarchy } = parts;
  const { wordCount } = entities;
  const hasher = new Hasher();
  for (const word of parts.random.state) hasher.word(word);
  hasher.bits(entities.alive, wordCount);
  hasher.bits(living(parts, entities.enabled.words), wordCount);
  for (let id = 1; hierarchy.links > 0 && id < wordCount * 32; id++) {
    if (hierarchy.parents[id] === 0) continue;
    hasher.word(id);
    hasher.word(hierarchy.parents[id]);
  }
  for (const [name, pool] of byName(parts.plans.pools)) {
    if (!pool.reserved) continue;
    hasher.text(`pool ${name}`);
    for (let id = 1; id < wordCount * 32; id++) if (entities.homeOf[id] === pool.home) hasher.word(id);
  }
  for (const section of sectionsOf(parts)) {
    const { kind, name, present, marked, rows, hashed } = section;
    if (!hashed) continue;
    hasher.text(`${kind} ${name}`);
    hasher.bits(present, present.length);
    if (marked) hasher.bits(marked, wordCount);
    const moments = kind === 'table' && eventTimes(rows!)?.moments;
    for (const [field, cells] of fieldsOf(section)) {
      if (cells.codec.memoOf !== undefined) continue;
      hasher.text(field);
      if (cells.data === moments)
        forEachBit(present, present.length, (row) => hasher.word(hashedMoment(parts.stepper.lastStep, moments[row])));
      else if (cells instanceof EntityCells)
        forEachBit(present, present.length, (row) => hasher.word(targetOf(kind, cells, row)));
      else hashCells(hasher, cells, present, parts.dataDigests);
    }
  }
  return hasher.digest();
}

function hashCells(hasher: Hasher, cells: Cells, rows: Int32Array, digests: WeakMap<object, string>): void {
  const { data, codec } = cells;
  const { type } = codec;
  if (Array.isArray(data) || type === 'choice') {
    // Each text goes in where it first appears, and from then on only its number.
    const numbers = new Map<string, number>();
    let last: unknown = numbers;
    let number = 0;
    return forEachBit(rows, rows.length, (row) => {
      if (data[row] !== last) {
        const text = type === 'data' ? digestOf(data[row], digests) : String(cells.read(row));
        last = data[row];
        number = numbers.get(text) ?? numbers.size;
        if (number === numbers.size) hasher.text(text);
        numbers.set(text, number);
      }
      hasher.word(~number);
    });
  }
  if (data.BYTES_PER_ELEMENT < 4) return hasher.column(new Int32Array(data.subarray(0, rows.length * 32)), false, rows);
  const words = new Int32Array(data.buffer, data.byteOffset, data.byteLength >> 2);
  if (type !== 'f64') return hasher.column(words, type === 'f32', rows);
  forEachBit(rows, rows.length, (row) => {
    const nan = Number.isNaN(data[row]);
    hasher.word(nan ? 0 : words[2 * row]);
    hasher.word(nan ? 0x7ff8_0000 : words[2 * row + 1]);
  });
}

/** Data never changes, so each value is hashed once. */
function digestOf(value: unknown, digests: WeakMap<object, string>): string {
  if (typeof value !== 'object' || value === null) return String(JSON.stringify(value));
  let digest = digests.get(value);
  if (digest === undefined) {
    const hasher = new Hasher();
    hasher.text(JSON.stringify(value));
    digests.set(value, (digest = hasher.digest()));
  }
  return digest;
}
