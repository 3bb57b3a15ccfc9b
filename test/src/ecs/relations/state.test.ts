import {
  createWorld,
  defineComponent,
  defineRegistry,
  defineRelation,
  entity,
  f32,
  findDifference,
  getField,
  i32,
  listRelations,
  loadWorld,
  readDocument,
  reflect,
  saveWorld,
  setField,
  text,
  undoHistory,
  writeDocument,
} from 'able-ecs';
import { expect, test } from 'vitest';

const OwnedBy = defineRelation('OwnedBy', { since: i32() }, { exclusive: true, onTargetGone: 'despawn' });
const Likes = defineRelation('Likes', { much: f32(), target: text(), rival: entity() });
const components = [OwnedBy, Likes];

function village() {
  const world = createWorld();
  const [hero, friend] = [world.spawn(), world.spawn()];
  const sword = world.spawn(OwnedBy(hero, { since: 3 }));
  world.add(friend, Likes(sword, { much: 0.5, rival: hero }), Likes(hero, { target: 'heart' }));
  return { world, hero, friend, sword };
}

test('the hash goes by the pairs, not by how they came about', () => {
  const { world } = village();
  const other = createWorld();
  const [hero, friend, sword] = [other.spawn(), other.spawn(), other.spawn()];
  other.add(hero, Likes(hero));
  other.add(friend, Likes(hero, { target: 'heart' }), Likes(friend), Likes(sword, { much: 0.5, rival: hero }));
  other.add(sword, OwnedBy(friend), OwnedBy(hero, { since: 3 }));
  other.remove(hero, Likes);
  expect(other.hash()).not.toBe(world.hash());
  other.remove(friend, Likes(friend));
  expect(other.hash()).toBe(world.hash());
  other.set(sword, OwnedBy(hero), { since: 4 });
  expect(findDifference(world, other)).toMatchObject({ field: 'since', values: [3, 4] });
});

test('a relation without pairs leaves the hash and the save as they were', () => {
  const [world, other] = [createWorld(), createWorld()];
  world.remove(world.add(world.spawn(), Likes(1)), Likes(1));
  other.spawn();
  expect([world.hash(), saveWorld(world)]).toEqual([other.hash(), saveWorld(other)]);
});

test('a snapshot brings the pairs back, from before the table grew or the relation was met', () => {
  const { world, hero, friend, sword } = village();
  const Fears = defineRelation('Fears');
  const [early, hash] = [world.snapshot(), world.hash()];
  for (let i = 0; i < 300; i++) world.spawn(Likes(friend, { much: i }), Fears(friend));
  world.despawn(hero);
  const [late, lateHash] = [world.snapshot(world.snapshot()), world.hash()];
  world.restore(early);
  expect([world.hash(), [...world.targets(friend, Likes)], world.query(Fears(friend)).count]).toEqual([
    hash,
    [1, 3],
    0,
  ]);
  expect(world.get(friend, Likes(sword)).rival).toBe(hero);
  world.restore(late);
  expect([world.hash(), world.query(Likes(friend)).count]).toEqual([lateHash, 300]);
});

test('a save holds the pairs, and the rules go on working', () => {
  const { world, hero } = village();
  const other = createWorld();
  expect(() => loadWorld(other, saveWorld(world))).toThrow(/Likes.*has not met/);
  loadWorld(other, saveWorld(world), { components });
  expect([other.hash(), saveWorld(other)]).toEqual([world.hash(), saveWorld(world)]);
  other.despawn(hero);
  expect([[...other.query()], other.query(Likes).count]).toEqual([[2], 0]);
});

test('a save is migrated, and loses pairs only by leave', () => {
  const { world, hero, friend, sword } = village();
  const bytes = saveWorld(world);
  const migrate = { 1: (old) => ({ days: old.since * 7 }) };
  const Owned = defineRelation('OwnedBy', { days: i32() }, { version: 2, migrate });
  const Loves = defineRelation('Likes', Likes.fields, { exclusive: true });
  const other = createWorld();
  expect(() => loadWorld(other, bytes, { components: [Owned, Loves] })).toThrow(/Likes.target.*exclusive now/);
  expect(loadWorld(other, bytes, { drop: ['Likes.target'] }).dropped).toEqual(['Likes.target']);
  expect(other.get(sword, Owned(hero))).toEqual({ days: 21 });
  expect([[...other.targets(friend, Loves)], other.get(friend, Loves(hero)).target]).toEqual([[1], 'heart']);

  const [bare, same] = [createWorld(), createWorld()];
  expect(loadWorld(bare, bytes, { drop: true }).dropped).toEqual(['Likes', 'OwnedBy']);
  same.spawnMany(3);
  expect(bare.hash()).toBe(same.hash());
  const asTag = { components: [defineComponent('Likes'), OwnedBy] };
  expect(() => loadWorld(createWorld(), bytes, asTag)).toThrow(/was a relation/);
});

test('a document holds the pairs among its entities', () => {
  const { world, friend, sword } = village();
  world.disable(friend, Likes);
  const written = writeDocument(world);
  expect(JSON.parse(written).entities[2].relations).toEqual({ OwnedBy: [{ target: 1, fields: { since: 3 } }] });
  const other = createWorld();
  readDocument(other, written, defineRegistry(components));
  expect(other.hash()).toBe(world.hash());
  expect(
    JSON.parse(writeDocument(world, { entities: [friend, sword] })).entities.map(({ relations }) => relations),
  ).toEqual([{ Likes: [{ target: 2, fields: { much: 0.5, target: '', rival: null } }] }, undefined]);
  expect(writeDocument(world, { omit: components })).not.toMatch(/relations|Likes/);
});

test.each([
  [{ Hates: [] }, /relations.Hates: got "Hates"/],
  [{ Likes: [{ target: 9 }] }, /Likes\[0\].target/],
  [{ Likes: [{ target: 1 }, { target: 1 }] }, /twice/],
  [{ OwnedBy: [{ target: 1 }, { target: 2 }] }, /exclusive/],
  [{ OwnedBy: [{ target: 1, fields: { since: 'x' } }] }, /OwnedBy\[0\].fields.since/],
])('a document with the pairs %j is refused', (relations, message) => {
  const world = createWorld();
  const source = JSON.stringify({
    format: 'able-ecs document',
    version: 1,
    entities: [{ id: 1, relations }, { id: 2 }],
  });
  expect(() => readDocument(world, source, defineRegistry(components))).toThrow(message);
  expect(world.count).toBe(0);
});

test('reflection lists the pairs, and reaches their fields by path', () => {
  const { world, hero, friend, sword } = village();
  expect(listRelations(world)).toEqual([Likes, OwnedBy]);
  expect(reflect(world, sword)).toMatchObject([
    { name: 'OwnedBy', target: hero, enabled: true, fields: [{ path: 'OwnedBy(1).since', value: 3 }] },
  ]);
  setField(world, friend, 'Likes(3).much', 2);
  expect([world.get(friend, Likes(sword)).much, getField(world, sword, 'since')]).toEqual([2, 3]);
  expect(() => getField(world, friend, 'much')).toThrow('Likes(1).much, Likes(3).much');
});

test('undo takes back pairs and cascades, and leaves alone what was changed outside it', () => {
  const { world, hero, friend, sword } = village();
  const history = undoHistory(world);
  const hashes = [world.hash()];
  for (const change of [
    () => world.set(friend, Likes(hero), { much: 9 }),
    () => world.add(sword, OwnedBy(friend)),
    () => world.add(hero, OwnedBy(sword, { since: 1 })),
    () => world.disable(friend, Likes),
    () => world.despawn(sword),
  ]) {
    history.record('change', change);
    hashes.push(world.hash());
  }
  for (const hash of hashes.slice(0, -1).reverse()) expect(history.undo() && world.hash()).toBe(hash);
  for (const hash of hashes.slice(1)) expect(history.redo() && world.hash()).toBe(hash);

  const late = history.record('spawn', () => world.spawn());
  history.record('like', () => world.add(friend, Likes(friend)));
  world.add(friend, Likes(late));
  history.undo();
  expect([...world.targets(friend, Likes)]).toEqual([world.id(late)]);
  history.undo();
  expect(world.has(friend, Likes)).toBe(false);
});
