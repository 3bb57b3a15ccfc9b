import { expect, test } from 'vitest';
import { Caption, loadWorld, openReplay, Position, recordReplay, saveWorld, undoHistory } from 'able-ecs';
import { saveDeck } from '../../../examples/slide/files.ts';
import { selectedItem } from '../../../examples/slide/items.ts';
import { Notice } from '../../../examples/slide/requests.ts';
import scene from '../../../examples/slide/scene.ts';
import { slideIndex } from '../../../examples/slide/slides.ts';

/** All of them reach one step. */
function ask(world, ...requests) {
  for (const [name, data = null] of requests) world.input.send(name, data);
  world.step(1 / 60);
}

test('a replay holds every edit, with undo, redo and opening a deck', () => {
  const world = scene.createWorld({ kernels: 'portable' });
  const [recording, first] = [recordReplay(world), saveDeck(world)];
  const nudge = ['arrow', { across: 1, down: 0, stride: 20 }];
  ask(world, ['addSlide'], ['add', 'Circle'], ['add', 'Caption'], nudge, nudge);
  const entity = selectedItem(world);
  expect([slideIndex(world), world.get(entity, Position).x]).toEqual([1, 640 + 24 + 40]);
  const type = (value) => ['set', { entity, path: 'Caption.text', value, label: 'Edit text' }];
  ask(world, type('a'), type('ab'), ['commit'], type('abc'), ['undo']);
  expect(world.get(entity, Caption).text).toBe('ab');
  ask(world, ['redo'], ['fillable', true], ['fillAll']);
  expect(world.resource(Notice).text).toMatch(/: 2\.$/);

  const edited = saveDeck(world);
  ask(world, ['open', { name: 'bad.json', source: first.replace('"image": "fish"', '"image": "whale"') }]);
  expect([world.resource(Notice).text, saveDeck(world)]).toEqual([expect.stringContaining('whale'), edited]);
  ask(world, ['open', { name: 'deck.json', source: first }]);
  expect(saveDeck(world)).toBe(first);
  ask(world, ['undo'], ['set', 7], ['constructor']);
  expect(saveDeck(world)).toBe(edited);
  expect(openReplay(scene, recording.bytes()).run()).toBeNull();
});

test('after a load there is nothing to undo', () => {
  const world = scene.createWorld({ kernels: 'portable' });
  ask(world, ['add', 'Circle']);
  const deck = saveDeck(world);
  loadWorld(world, saveWorld(world));
  ask(world, ['undo']);
  expect([saveDeck(world), undoHistory(world).undoLabel]).toEqual([deck, null]);
});
