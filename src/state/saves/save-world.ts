import { listOf, setBit } from '../../ecs/memory/bits.ts';
import { type Parts, partsOf } from '../../ecs/parts.ts';
import { callAll } from '../../ecs/schedule/hooks.ts';
import type { World } from '../../ecs/world.ts';
import { byName, fieldsOf, type Section, sectionsOf } from '../sections.ts';
import { ByteWriter } from './byte-writer.ts';
import { seal } from './envelope.ts';
import { recollectedSections, recollectionOf } from './recollections.ts';
import { KINDS, WATCHES } from './saved.ts';
import { stampOf } from './stamp.ts';
import { writeField } from './write-field.ts';

/** The whole state of a world, between steps, as bytes that later versions of the game can load. */
export function saveWorld(world: World): Uint8Array<ArrayBuffer> {
  const parts = partsOf(world);
  parts.demandIdle('save');
  parts.settle();
  return writeSave(parts);
}

export function writeSave(parts: Parts): Uint8Array<ArrayBuffer> {
  callAll(parts.stepper.hooks.save);
  const writer = new ByteWriter();
  const columns = sectionsOf(parts).filter((section) => recollectionOf(parts, section) < 0);
  const sections = [...columns, ...recollectedSections(parts), ...stampOf(parts)];
  writer.array(parts.random.state);
  writeEntities(writer, parts);
  writer.whole(sections.length);
  // A writer for each section, so that no large buffer is copied as it grows.
  return seal('save', writer.written, ...sections.map(writeSection));
}

function writeEntities(writer: ByteWriter, { entities, hierarchy, plans }: Parts): void {
  const { generations, homeOf, wordCount } = entities;
  const alive = entities.alive.subarray(0, wordCount);
  let highest = wordCount * 32 - 1;
  while (highest > 0 && generations[highest] === 0 && homeOf[highest] === 0) highest--;
  const idsWhere = (test: (id: number) => boolean): Int32Array => {
    const words = new Int32Array(wordCount);
    for (let id = 1; id <= highest; id++) if (test(id)) setBit(words, id);
    return words;
  };

  writer.whole(highest);
  for (let id = 1; id <= highest; id++) writer.whole(generations[id]);
  writer.set(alive);
  writer.set(alive.map((word, index) => word & ~entities.enabled.words[index]));
  const children = hierarchy.links > 0 ? idsWhere((id) => hierarchy.parents[id] !== 0) : new Int32Array(0);
  writer.set(children);
  for (const child of listOf(children)) writer.whole(hierarchy.parents[child]);
  const pools = byName(plans.pools).filter(([, { reserved }]) => reserved);
  writer.whole(pools.length);
  for (const [name, { home }] of pools) {
    writer.text(name);
    writer.set(idsWhere((id) => homeOf[id] === home));
  }
}

function writeSection(section: Section): Uint8Array {
  const { kind, name, present, marked, rows, hashed, reader } = section;
  const writer = new ByteWriter();
  const fields = fieldsOf(section);
  const ids = listOf(present);
  writer.byte(KINDS.indexOf(kind));
  writer.text(reader ? reader.store.layout.name : name);
  if (reader) {
    writer.text(reader.system);
    writer.byte(WATCHES.findIndex((watch) => reader.key.startsWith(watch)));
  }
  writer.whole(rows?.layout.version ?? 1);
  writer.byte(Number(hashed));
  writer.set(present);
  writer.set(marked ?? new Int32Array(0));
  writer.whole(fields.length);
  for (const [, cells] of fields) writeField(writer, section, cells, ids);
  return writer.written;
}
