import { Caption, Circle, createGame, createHeadlessBackend, createManualClock, Rectangle, Sprite } from 'able-ecs';
import { isAbleError, Layer, Opacity, Position, worldToScreen } from 'able-ecs';
import { expect, test } from 'vitest';
import { Editor } from '../../../examples/slide/components.ts';
import { describeDeck, exportSvg, openDeck, saveDeck } from '../../../examples/slide/files.ts';
import { selectedItem } from '../../../examples/slide/items.ts';
import { KINDS } from '../../../examples/slide/prefabs.ts';
import { Notice } from '../../../examples/slide/requests.ts';
import scene from '../../../examples/slide/scene.ts';
import { entitiesAt } from '../../../tools/inspector/picture/entities-at.ts';
import { Session } from '../../../tools/inspector/session.ts';

function start() {
  const world = scene.createWorld({ kernels: 'portable' });
  const game = createGame(world, { clock: createManualClock(), backend: createHeadlessBackend() });
  const ask = (name, data = null) => (world.input.send(name, data), game.step());
  const add = (kind) => (ask('add', kind), selectedItem(world));
  ask('addSlide');
  return { world, game, ask, add };
}

test.each([...KINDS.map(({ name }) => name), 'slide'])(
  'whatever a %s gains or loses, the editor goes on and its deck opens',
  (kind) => {
    const { world, game, ask, add } = start();
    const other = scene.createWorld({ kernels: 'portable' });
    const fresh = other.snapshot();
    const entity = kind === 'slide' ? (add('Circle'), world.resource(Editor).slide) : add(kind);
    const before = world.snapshot();
    const changes = world
      .components()
      .flatMap((component) =>
        world.has(entity, component)
          ? [() => world.remove(entity, component), () => world.disable(entity, component)]
          : [() => world.add(entity, component)],
      );
    for (const change of [...changes, () => world.disable(entity), () => world.despawn(entity)]) {
      world.restore(before);
      other.restore(fresh);
      try {
        change();
      } catch (error) {
        // What another capability requires cannot be removed.
        expect(isAbleError(error)).toBe(true);
      }
      game.draw();
      openDeck(other, saveDeck(world));
      other.draw();
      for (const down of [true, false]) {
        world.input.point(640, 360, down);
        game.step();
      }
      ask('grow', { side: 'width', by: 4 });
      expect([game.error, world.resource(Notice).text]).toEqual([undefined, '']);
    }
  },
);

test('an edit that cannot be drawn is taken back', () => {
  const { world, game, add } = start();
  const image = add('Image');
  expect(() => new Session(game, {}).edit(() => world.set(image, Sprite, { image: 'whale' }))).toThrow(/whale/);
  expect(world.get(image, Sprite).image).toBe('penguin');
});

test('Pick takes what is in sight before what is hidden', () => {
  const { world, add } = start();
  const [small, large] = [add('Circle'), add('Rectangle')];
  world.set(small, Circle, { radius: 10 });
  Object.assign(world.drawList.view, { surfaceWidth: 1280, surfaceHeight: 720 });
  const { x, y } = worldToScreen(world.drawList.view, world.get(small, Position));
  const picks = () => entitiesAt(world, x, y).map((id) => world.entity(id));
  expect(picks()).toEqual([large, small]);
  world.add(large, Opacity({ alpha: 0.3 }));
  expect(picks()).toEqual([small, large]);
  world.remove(large, Opacity);
  world.set(small, Layer, { index: 1 });
  expect(picks()).toEqual([small, large]);
});

test('a button grows to a long label, and where it cannot the label shrinks', () => {
  const { world, ask, add } = start();
  const entity = add('Button');
  const drawnSize = () => Number(/font-size="([\d.]+)/.exec(exportSvg(world))[1]);
  ask('set', { entity, path: 'Caption.text', value: 'n'.repeat(40), label: 'Edit text', grows: true });
  // A bold n of Arial is 0.611 of the font size wide.
  expect(world.get(entity, Rectangle).width).toBeGreaterThan(40 * 0.611 * 24);
  expect(drawnSize()).toBe(24);
  ask('size', { side: 'width', length: 200 });
  expect(40 * 0.611 * drawnSize()).toBeLessThan(200);
});

test('keys resize each kind, and turning the page is no change to the deck', () => {
  const { world, ask, add } = start();
  const grown = (kind, component) => {
    const item = add(kind);
    ask('grow', { side: 'height', by: -40 });
    return world.get(item, component);
  };
  expect(grown('Rectangle', Rectangle)).toMatchObject({ width: 280, height: 140 });
  expect(grown('Circle', Circle).radius).toBe(70);
  expect(grown('Image', Sprite)).toMatchObject({ width: 160, height: 160 });
  expect(grown('Caption', Caption).size).toBe(24);
  const deck = describeDeck(world);
  ask('turn', 1);
  expect(describeDeck(world)).toBe(deck);
});
