import { MAX_CAPACITY, MAX_COMPONENTS, MAX_DEPTH } from '../../checks/limits.ts';
import { LAST_GENERATION } from '../../ecs/entities/entities.ts';
import { bitsOf, hasBit, setBit } from '../../ecs/memory/bits.ts';
import type { ByteReader } from './byte-reader.ts';
import type { SavedEntities } from './saved.ts';

export function allIn(ids: Int32Array, words: Int32Array): boolean {
  for (let i = 0; i < ids.length; i++) if (!hasBit(words, ids[i])) return false;
  return true;
}

export function readEntities(reader: ByteReader): SavedEntities {
  const highest = reader.count();
  reader.expect(highest <= MAX_CAPACITY, 'it has more ids than a world can');
  const generations = new Int32Array(highest + 1);
  for (let id = 1; id <= highest; id++) {
    generations[id] = reader.whole();
    reader.expect(generations[id] <= LAST_GENERATION, 'a generation is out of range');
  }
  const alive = reader.set(1, highest);
  const living = bitsOf(alive, (highest >> 5) + 1);
  for (let i = 0; i < alive.length; i++) reader.expect(generations[alive[i]] > 0, 'an entity has no generation');
  const disabled = reader.set(1, highest);
  const children = reader.set(1, highest);
  reader.expect(allIn(disabled, living) && allIn(children, living), 'it names an entity that is not alive');

  const parents = new Int32Array(children.length > 0 ? highest + 1 : 0);
  for (const child of children) {
    parents[child] = reader.whole();
    reader.expect(hasBit(living, parents[child]), 'a parent is not alive');
  }
  reader.expect(isShallow(children, parents), 'its parents form a cycle, or nest too deep');
  return { generations, alive, living, disabled, children, parents, pools: readPools(reader, highest) };
}

/** Each link is climbed twice at most: once to find a known depth, once to note its own. */
function isShallow(children: Int32Array, parents: Int32Array): boolean {
  const depths = new Int32Array(parents.length);
  for (const child of children) {
    let top = child;
    let depth = 0;
    for (; depths[top] === 0 && parents[top] !== 0 && depth <= MAX_DEPTH; top = parents[top]) depth++;
    depth += depths[top];
    if (depth > MAX_DEPTH) return false;
    for (let id = child; id !== top; id = parents[id]) depths[id] = depth--;
  }
  return true;
}

function readPools(reader: ByteReader, highest: number): Map<string, Int32Array> {
  const pools = new Map<string, Int32Array>();
  const taken = new Int32Array((highest >> 5) + 1);
  const count = reader.count();
  reader.expect(count <= MAX_COMPONENTS, 'it has more pools than a world can');
  while (pools.size < count) {
    const name = reader.text();
    const ids = reader.set(1, highest);
    reader.expect(name !== '' && !pools.has(name) && ids.length > 0, 'a pool is empty, unnamed or there twice');
    for (const id of ids) {
      reader.expect(!hasBit(taken, id), 'two pools hold one id');
      setBit(taken, id);
    }
    pools.set(name, ids);
  }
  return pools;
}
