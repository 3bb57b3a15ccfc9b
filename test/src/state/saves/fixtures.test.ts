import { createWorld, describeReplay, describeSave, loadWorld, openReplay, saveWorld } from 'able-ecs';
import * as able from 'able-ecs';
import { expect, test } from 'vitest';
import { ascii, fixture, sealed } from './files.ts';
import pond, { Frog, Place, Winged } from './fixtures/pond.ts';
import { playPond } from './play-pond.ts';

// Replays hold hashes, so the hash is part of their format. These two must never change.
const AT_STEP_60 = 'f225951262e074ed';
const AT_STEP_120 = '9d8851a7b44657de';

test('a save of format 1 loads, and the game goes on as the one that was saved did', () => {
  const world = pond.createWorld({ capacity: 77, kernels: 'portable' });
  loadWorld(world, fixture('pond-1.save'));
  expect(world.hash()).toBe(AT_STEP_60);
  expect(world.get(1, Frog)).toMatchObject({ name: 'Hopper', spots: [1, { big: true }], hops: 4e9, depth: -100 });
  expect(world.get(2, Frog)).toMatchObject({ name: 'Tad 🐸', eggs: 65_535, lean: -128, skin: 0x22aa44 });
  expect(world.get(1, Place).x).toBeCloseTo(30);
  expect([world.id(world.parent(2)), world.isEnabled(2), world.isEnabled(3, Winged)]).toEqual([1, false, false]);
  playPond(world, 60, 120);
  expect(world.hash()).toBe(AT_STEP_120);
});

test('a world that knows only the components holds all the rest of a save, and saves the same bytes', () => {
  const world = createWorld();
  loadWorld(world, fixture('pond-1.save'), { components: [Winged, Frog] });
  expect(world.hash()).toBe(AT_STEP_60);
  expect(saveWorld(world)).toEqual(fixture('pond-1.save'));
});

test.each(['pond-1.replay', 'pond-from-save-1.replay'])('%s, of format 1, replays exactly', (name) => {
  const playback = openReplay(pond, fixture(name));
  expect(playback.run()).toBeNull();
  expect(playback.world.hash()).toBe(AT_STEP_120);
});

test('both can be described without a world', () => {
  const summary = describeSave(fixture('pond-1.save'));
  expect(summary.contents).toContainEqual(expect.objectContaining({ name: 'Place', fields: { x: 'f32', y: 'f64' } }));
  expect(describeReplay(fixture('pond-1.replay'))).toMatchObject({
    scene: 'pond',
    options: { name: 'Hopper' },
    seed: 7,
    steps: 120,
    events: 2 + 2 * 12,
    hashes: 120,
    save: null,
  });
  expect(describeReplay(fixture('pond-from-save-1.replay'))).toMatchObject({ steps: 60, hashes: 6, save: summary });
});

test('a save written by hand from the manual loads, and is saved as the same bytes', () => {
  const random = Array.from({ length: 16 }, (_, i) => i);
  const entities = [
    2, 1, 3, /* alive */ 1, 0, 0b110, 0, /* disabled */ 0, /* children */ 1, 0, 0b100, 0, 1, /* pools */ 0,
  ];
  const field = [1, ...ascii('x'), /* f32, with no flags */ 0, 0, /* 1.5 and -2 */ 0, 0, 0xc0, 0x3f, 0, 0, 0, 0xc0];
  const section = [0, 1, ...ascii('A'), 1, 1, /* rows */ 1, 0, 0b110, 0, /* marked */ 0, 1, ...field];
  const bytes = sealed('ABLESAVE', [...random, ...entities, 1, ...section]);
  const A = able.defineComponent('A', { x: able.f32() });
  const world = createWorld();
  loadWorld(world, bytes, { components: [A] });
  expect([world.get(1, A).x, world.get(2, A).x, world.id(world.parent(2))]).toEqual([1.5, -2, 1]);
  expect(saveWorld(world)).toEqual(bytes);
});
