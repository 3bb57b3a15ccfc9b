import { expect, test } from 'vitest';
import { publish } from '../../../support/figures.ts';
import { ParserCaps } from '../../../support/parser-caps.ts';
import {
  createWorld,
  defineComponent,
  definePrefab,
  defineRegistry,
  f32,
  isAbleError,
  readDocument,
  writeDocument,
} from 'able-ecs';
import { Animal, Body, Chases, Divable, Fish, format1, Look, registry, Score } from './definitions.ts';

const smallWorld = (capacity = 16) => createWorld({ capacity, kernels: 'portable' });
const documentOf = (entities, rest = {}) =>
  JSON.stringify({ format: 'able-ecs document', version: 1, entities, ...rest });
const current = { versions: { components: { Body: 3 } } };

test('a registry finds prefabs by name, and refuses two of one name', () => {
  expect(registry.prefab('Animal')).toBe(Animal);
  expect(() => registry.prefab('constructor')).toThrow(/one of Animal, Fish, Hunter/);
  expect(() => defineRegistry([registry, defineComponent('Body')])).toThrow(/another of that name/);
});

test.each([format1, `\uFEFF${format1}`, new TextEncoder().encode(`\uFEFF${format1}`)])(
  'reads format 1 (%#)',
  (source) => {
    const world = smallWorld();
    const [finn, fry, blank] = readDocument(world, source, registry);
    expect([world.get(finn, Body), world.get(finn, Divable)]).toEqual([{ length: 2.5 }, { depth: 3 }]);
    const look = { color: 0xff8800, name: '<b>Finn</b>', mood: 'cross', shy: true, spots: [1, { a: null }] };
    expect(world.get(finn, Look)).toEqual(look);
    expect([world.parent(fry), world.get(fry, Chases)]).toEqual([finn, { target: finn, reach: Infinity }]);
    expect([world.has(fry, Animal), world.has(fry, Divable)]).toEqual([true, false]);
    expect([world.isEnabled(fry), world.isEnabled(fry, Chases)]).toEqual([false, false]);
    expect([world.components(blank), { ...world.resource(Score) }]).toEqual([[], { points: 7, best: finn }]);
  },
);

test('what is written reads back as the same state', () => {
  const [world, other] = [smallWorld(), smallWorld()];
  readDocument(world, format1, registry);
  world.spawn(Fish, Body({ length: 0.1 }), Divable({ depth: -0 }), Chases({ reach: 1 / 3 }));
  const written = writeDocument(world, { resources: [Score] });
  expect(written).toContain('"Body": { "length": 0.1 }');
  readDocument(other, written, registry);
  expect([other.hash(), writeDocument(other, { resources: [Score] })]).toEqual([world.hash(), written]);
});

test('writes chosen entities with their descendants, and refuses what could not be read back', () => {
  const world = smallWorld();
  const [outsider, parent] = [world.spawn(Body), world.spawn()];
  world.setParent(world.spawn(Chases({ target: outsider })), parent);
  expect(JSON.parse(writeDocument(world, { entities: [parent] })).entities).toEqual([
    { id: 1, components: {} },
    { id: 2, parent: 1, components: { Chases: { target: null, reach: 0 } } },
  ]);
  world.store(Body).length[1] = NaN;
  expect(writeDocument(world, { omit: [Body] })).not.toContain('Body');
  expect(() => writeDocument(world)).toThrow(/Body.length of entity 1: it holds NaN/);
});

test('handlers see the whole document, and pooled ids are used', () => {
  const Spark = definePrefab('Spark', [Chases], { pool: 2 });
  const world = smallWorld(2);
  world.despawn(world.spawn(Spark));
  const reaches = [];
  world.onAdd(Chases, (id) => reaches.push(world.get(world.get(id, Chases).target, Chases).reach));
  const spark = (id, target) => ({ id, prefab: 'Spark', components: { Chases: { target, reach: id } } });
  readDocument(world, documentOf([spark(1, 2), spark(2, 1)]), defineRegistry([Spark]));
  expect([reaches, world.query(Spark).count]).toEqual([[2, 1], 2]);
});

test('__proto__ is plain data', () => {
  const Odd = defineComponent('__proto__', { ['__proto__']: f32() });
  const world = smallWorld();
  const components = JSON.parse('{"__proto__":{"__proto__":4},"Look":{"spots":{"__proto__":{"polluted":1}}}}');
  const [odd] = readDocument(world, documentOf([{ components }]), defineRegistry([Odd, Look]));
  expect(Object.entries(world.get(odd, Odd))).toEqual([['__proto__', 4]]);
  expect(writeDocument(world)).toContain('{"__proto__":{"polluted":1}}');
  expect({}.polluted).toBeUndefined();
});

const chain = (length) => Array.from({ length }, (_, id) => ({ id, parent: id + 1 < length ? id + 1 : null }));

test.each([
  ['', /not JSON/],
  [new Uint8Array([0xff, 0xfe]), /not JSON/],
  ['[]', /got an array/],
  ['{"name":"a map"}', /at format: got nothing/],
  [documentOf([], { version: 2 }), /format 2.*Upgrade/],
  [documentOf([{}, { prefab: 'Whale' }]), /at entities\[1\].prefab: got "Whale"/],
  [documentOf([{ prefab: 'Hunter' }]), /Hunter needs Chases/],
  [documentOf([{ components: { 'No such': {} } }]), /entities\[0\].components\["No such"\]/],
  [documentOf([{ components: { Body: { length: -1 } } }], current), /entities\[0\].components.Body.length: got -1/],
  [documentOf([{ components: { Look: { size: 1 } } }]), /Look.size: there is no such field/],
  [documentOf([{ components: { Body: {} } }], { versions: { components: { Body: 4 } } }), /version 4 of Body/],
  [documentOf([{ components: { Chases: { target: 9 } } }]), /Chases.target: got 9/],
  [documentOf([{ prefab: 'Fish', without: ['Body'] }]), /Body is listed or required/],
  [documentOf([{ id: 1 }, { id: 1 }]), /entities\[1\].id/],
  [documentOf([{ id: 1, parent: 1 }]), /its own ancestor/],
  [documentOf([{}], { resources: { Score: { points: 0.5 } } }), /resources.Score.points/],
  [documentOf(chain(1002)), /limit of 1000/],
  [documentOf(chain(1100)), /capacity of 1100/],
  [new Uint8Array(64 * 1024 * 1024 + 1), /past the limit/],
])('refusal %# names the place and changes nothing', (source, message) => {
  const world = smallWorld(1100);
  world.spawn(Fish);
  const before = world.hash();
  expect(() => readDocument(world, source, registry)).toThrow(message);
  expect(world.hash()).toBe(before);
});

test('the deepest hierarchy allowed is read', () => {
  expect(readDocument(smallWorld(1001), documentOf(chain(1001)), registry)).toHaveLength(1001);
});

test('a mutated document is read and can be written again, or is refused with nothing changed', async ({
  annotate,
}) => {
  const caps = new ParserCaps();
  const world = smallWorld();
  const pick = (list) => list[Math.floor(random() * list.length)];
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 0x7fff_ffff) / 0x7fff_ffff;
  const tokens = format1.match(/"[^"]*"|\w+|\S/g);
  const extras = [
    'null',
    '-1',
    '1e999',
    '0.5',
    '[]',
    '{}',
    '"__proto__"',
    '"constructor"',
    '"Hunter"',
    '[[[[1]]]]',
    '',
  ];
  const values = [...tokens.filter((token) => token.length > 1), ...extras];
  let accepted = 0;
  for (let run = 0; run < (process.env.SOAK ? 100_000 : 3000); run++) {
    const mutated = [...tokens];
    for (let edits = 1 + (run % 3); edits > 0; edits--) {
      const at = Math.floor(random() * tokens.length);
      if (run % 4 === 0 || /^["\w]/.test(tokens[at])) mutated[at] = pick(run % 4 === 0 ? tokens : values);
    }
    const before = world.hash();
    const text = mutated.join(' ');
    let read;
    caps.begin();
    try {
      read = readDocument(world, text, registry);
    } catch (error) {
      if (!isAbleError(error)) throw error;
      expect(world.hash()).toBe(before);
      continue;
    } finally {
      caps.end(text);
    }
    accepted++;
    for (const one of [...read, ...readDocument(world, writeDocument(world), registry)]) world.despawn(one);
  }
  expect(accepted).toBeGreaterThan(100);
  await publish({ annotate }, caps.summary('document', accepted));
}, 600_000);
