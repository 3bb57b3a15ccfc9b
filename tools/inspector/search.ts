import { listPrefabs, listRelations, type Id, type RelationType, type Selector, type World } from 'able-ecs';

function namedBy(word: string, selectors: readonly (Selector | RelationType)[]): (Selector | RelationType)[] {
  const exact = selectors.filter(({ name }) => name.toLowerCase() === word);
  return exact.length > 0 ? exact : selectors.filter(({ name }) => name.toLowerCase().includes(word));
}

function parseWord(world: World, word: string): (id: Id) => boolean {
  if (/^[-!]./.test(word)) {
    const matches = parseWord(world, word.replace(/^[-!]+/, ''));
    return (id) => !matches(id);
  }
  if (/^#?\d+$/.test(word)) {
    const wanted = Number(word.replace('#', ''));
    return (id) => id === wanted;
  }
  const named = namedBy(word, [...world.components(), ...listRelations(world), ...listPrefabs(world)]);
  return (id) => {
    for (let i = 0; i < named.length; i++) if (world.has(id, named[i])) return true;
    return false;
  };
}

/**
 * Writes the ids of the live entities that match every word, disabled ones included, and returns their number. A word is
 * the name of a capability, relation or prefab or a part of one, or an id. A leading minus turns it round.
 */
export function findEntities(world: World, text: string, found: Id[]): number {
  const words = text.toLowerCase().match(/\S+/g) ?? [];
  const tests = words.map((word) => parseWord(world, word));
  const { capacity } = world;
  let count = 0;
  for (let index = 1, left = world.count; left > 0 && index <= capacity; index++) {
    const id = index as Id;
    if (!world.isAlive(id)) continue;
    left--;
    let passed = 0;
    while (passed < tests.length && tests[passed](id)) passed++;
    if (passed === tests.length) found[count++] = id;
  }
  return count;
}
