import { createWorld, describeReplay, describeSave, isAbleError, loadWorld, openReplay, saveWorld } from 'able-ecs';
import { expect, test } from 'vitest';
import { publish } from '../../../support/figures.ts';
import { ParserCaps } from '../../../support/parser-caps.ts';
import { ascii, fixture, refusal, repaired, sealed } from './files.ts';
import pond, { Frog, Winged } from './fixtures/pond.ts';

const MUTATIONS = process.env.SOAK ? 100_000 : 1000;
const LONG = { timeout: 1_800_000 };
const save = fixture('pond-1.save');
const HUGE = [0xff, 0xff, 0xff, 0xff, 0x07];
const RANDOM = Array.from({ length: 16 }, () => 1);

test('every cut and every altered byte is refused, and the world stays as it was', () => {
  const world = pond.createWorld();
  const before = saveWorld(world);
  for (let i = 0; i < save.length; i++) {
    expect(refusal(() => loadWorld(world, save.subarray(0, i)))).toMatch(/^BAD_SAVE.*(cut off|does not start)/);
    expect(refusal(() => loadWorld(world, save.with(i, save[i] ^ (1 << (i % 8)))))).toMatch(
      /^(BAD_SAVE|NEWER_VERSION)/,
    );
  }
  expect(saveWorld(world)).toEqual(before);
});

test.each([
  ['a picture', Uint8Array.from(ascii('\x89PNG\r\n\x1a\n and so on, and so on')), /BAD_SAVE.*does not start with/],
  ['a replay', fixture('pond-1.replay'), /BAD_SAVE.*it is a replay/],
  ['a later format', repaired(save.with(8, 2)), /NEWER_VERSION.*version is 2/],
  ['text', 'ABLESAVE', /BAD_ARGUMENT.*Uint8Array/],
  ['a huge number of ids', sealed('ABLESAVE', [...RANDOM, ...HUGE]), /BAD_SAVE.*claims 2147483647 bytes/],
  ['a huge set', sealed('ABLESAVE', [...RANDOM, 0, ...HUGE, 0]), /BAD_SAVE.*out of range/],
  ['a huge number of sections', sealed('ABLESAVE', [...RANDOM, 0, 0, 0, 0, 0, ...HUGE]), /BAD_SAVE.*claims/],
  ['a huge name', sealed('ABLESAVE', [...RANDOM, 0, 0, 0, 0, 0, 1, 0, ...HUGE]), /BAD_SAVE.*claims/],
  ['a cycle', sealed('ABLESAVE', [...RANDOM, 2, 1, 1, 1, 0, 6, 0, 0, 1, 0, 6, 0, 2, 1, 0, 0]), /BAD_SAVE.*cycle/],
])('%s is refused by name', (_, bytes, message) => {
  expect(refusal(() => loadWorld(createWorld({ kernels: 'portable' }), bytes))).toMatch(message);
});

test('the deepest chain of parents loads, from bytes at any offset', () => {
  const world = createWorld();
  for (let id = 1; id <= 1001; id++) world.spawn();
  for (let id = 1; id <= 1000; id++) world.setParent(id, id + 1);
  const copy = createWorld();
  loadWorld(copy, Buffer.concat([Buffer.of(0), saveWorld(world)]).subarray(1));
  expect(copy.hash()).toBe(world.hash());
});

/** Calls `attempt` with mutations, nine in ten of which have a right checksum. Returns how many it accepted. */
function fuzz(original, seed, caps, attempt) {
  const { random } = createWorld({ seed, kernels: 'portable' });
  let accepted = 0;
  for (let round = 0; round < MUTATIONS; round++) {
    const bytes = [...original];
    for (let edits = random.int(1, 3); edits > 0; edits--) {
      const at = random.int(0, bytes.length - 1);
      const from = random.int(0, bytes.length - 1);
      random.pick([
        () => (bytes[at] ^= 1 << random.int(0, 7)),
        () => (bytes[at] += random.pick([1, -1])),
        () => (bytes[at] = random.pick([0, 1, 127, 128, 255])),
        () => bytes.splice(at, 1, ...HUGE),
        () => bytes.splice(at, random.int(0, 8), ...bytes.slice(from, from + random.int(0, 8))),
      ])();
    }
    const file = random.chance(0.9) ? repaired(bytes) : Uint8Array.from(bytes);
    caps.begin();
    try {
      attempt(file);
      accepted++;
    } catch (error) {
      if (!isAbleError(error)) throw new Error(`mutation ${round}`, { cause: error });
    }
    caps.end(file);
  }
  return accepted;
}

test('a mutated save is refused with the world untouched, or gives a world that works', LONG, async ({ annotate }) => {
  const caps = new ParserCaps();
  let turn = 0;
  const accepted = fuzz(save, 1, caps, (bytes) => {
    describeSave(bytes);
    const world =
      turn++ % 2 ? pond.createWorld({ kernels: 'portable' }) : createWorld({ capacity: 40, kernels: 'portable' });
    const before = world.hash();
    try {
      loadWorld(world, bytes, { components: [Frog, Winged], drop: turn % 4 < 2 });
    } catch (error) {
      expect(world.hash()).toBe(before);
      throw error;
    }
    const after = world.hash();
    expect(refusal(() => loadWorld(world, saveWorld(world)))).toBe('nothing was thrown');
    expect(world.hash()).toBe(after);
    for (let step = 0; step < 3; step++) world.step(1 / 60);
    for (let id = 1; id <= world.capacity; id++) world.despawn(id);
    expect([world.count, world.query().count]).toEqual([0, 0]);
  });
  expect(accepted).toBeGreaterThan(MUTATIONS / 100);
  await publish({ annotate }, caps.summary('save', accepted));
});

test('a mutated replay is refused, or runs', LONG, async ({ annotate }) => {
  const caps = new ParserCaps();
  const accepted = fuzz(fixture('pond-from-save-1.replay'), 2, caps, (bytes) => {
    describeReplay(bytes);
    openReplay(pond, bytes, { kernels: 'portable' }).run();
  });
  expect(accepted).toBeGreaterThan(MUTATIONS / 100);
  await publish({ annotate }, caps.summary('replay', accepted));
});
