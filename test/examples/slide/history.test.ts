import { createGame, createManualClock, openReplay, Position, recordReplay, undoHistory } from 'able-ecs';
import { expect, test } from 'vitest';
import { saveDeck } from '../../../examples/slide/files.ts';
import { selectedItem } from '../../../examples/slide/items.ts';
import scene from '../../../examples/slide/scene.ts';
import { Session } from '../../../tools/inspector/session.ts';

function start() {
  const world = scene.createWorld({ kernels: 'portable' });
  const game = createGame(world, { clock: createManualClock() });
  const ask = (name, data = null) => (world.input.send(name, data), game.step(), saveDeck(world));
  return { world, ask, session: new Session(game, {}), first: saveDeck(world) };
}

test('an edit in the inspector leaves the history', () => {
  const { world, ask, session, first } = start();
  ask('add', 'Circle');
  session.edit(() => world.set(selectedItem(world), Position, { x: 5 }));
  expect(ask('undo')).toBe(first);
});

test('the history travels with the timeline, both ways, also in the middle of a gesture', () => {
  const { world, ask, session, first } = start();
  const nudge = () => ask('arrow', { across: 1, down: 0, stride: 20 });
  const added = ask('add', 'Circle');
  const nudged = nudge();
  nudge();
  ask('delete');
  const labelAt = (step) => (session.travel(step), undoHistory(world).undoLabel);
  expect([0, 4, 1, 2].map(labelAt)).toEqual([null, 'Delete', 'Add circle', 'Nudge']);
  expect([ask('undo'), ask('undo'), ask('redo'), ask('redo'), ask('redo')]).toEqual([
    added,
    first,
    added,
    nudged,
    nudged,
  ]);
});

test.each(['undo', 'redo'])('a recording ends before the %s of what came before it, and replays', (request) => {
  const { world, ask, first } = start();
  const added = ask('add', 'Circle');
  if (request === 'redo') ask('undo');
  const recording = recordReplay(world);
  for (const name of request === 'undo' ? ['addSlide', 'undo'] : ['deselect', 'deselect']) ask(name);
  expect(recording.stopped).toBe(false);
  expect(ask(request)).toBe(request === 'undo' ? first : added);
  ask('addSlide');
  expect([recording.stopped, recording.steps, openReplay(scene, recording.bytes()).run()]).toEqual([true, 2, null]);
});

test('a restore that is recorded can itself be undone', () => {
  const { world, ask } = start();
  const snapshot = world.snapshot();
  const added = ask('add', 'Circle');
  undoHistory(world).record('Revert', () => world.restore(snapshot));
  expect([ask('undo'), undoHistory(world).undoLabel]).toEqual([added, 'Add circle']);
});
