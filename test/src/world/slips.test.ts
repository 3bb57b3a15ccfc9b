import { expect, test } from 'vitest';
import { createWorld, defineActions, defineComponent, defineScene, entity, f32, motionPlugin } from 'able-ecs';
import { defineEvent, defineStates, picturePlugin, teleport } from 'able-ecs';

const Health = defineComponent('Health', { points: f32(), foe: entity() });
/** As from JavaScript, where no compiler objects. */
const call = (action, ...parameters) => action(...parameters);

test.each([
  ['swapped arguments', (world) => world.get(Health, world.spawn(Health)), /the entity first/],
  ['values inside set', (world) => world.set(world.spawn(Health), Health({ points: 1 })), /bare component/],
  ['a list to query', (world) => world.query([Health]), /argument of its own/],
  ['a list to spawn', (world) => world.spawn([Health]), /argument of its own/],
  ['a plugin as a system', (world) => world.addSystem(motionPlugin), /plugin is called with the world/],
  ['a plugin without a world', () => call(motionPlugin), /world as the first/],
  ['options without a world', () => call(picturePlugin, { width: 3 }), /world as the first/],
  ['an entity without a world', (world) => call(teleport, world.spawn(), 1, 2), /world as the first/],
  ['an Entity as an index', (world) => world.store(Health).foe.get(world.spawn(Health)), /world\.id\(entity\)/],
  ['a key in lower case', () => defineActions({ jump: ['space'] }), /Pass 'Space'/],
  ['a modifier without its side', () => defineActions({ run: ['Shift'] }), /'ShiftLeft' and 'ShiftRight'/],
  ['states without a list', () => call(defineStates, 'title', 'play'), /a list of names/],
  ['an event without a name', () => defineEvent(''), /name an event: .* not empty/],
  ['an async scene', () => call(defineScene, 'late', async () => {}).createWorld(), /set-up is async/],
])('%s: the error gives the remedy', (_name, slip, remedy) => {
  expect(() => slip(createWorld())).toThrow(remedy);
});

test('with debug, a write to the copy that get gives is refused', () => {
  const world = createWorld({ debug: true });
  expect(() => Object.assign(world.get(world.spawn(Health), Health), { points: 1 })).toThrow(TypeError);
});

test('a misspelt image is told beside those that there are', () => {
  const { images } = createWorld().drawList;
  images.add('hero', { url: 'hero.png', width: 1, height: 1 });
  expect(() => images.frame('hreo')).toThrow(/"hreo".*one of "hero"/);
});

test('an option takes a colour as a field does', () => {
  const world = createWorld();
  picturePlugin(world, { background: '#f80', letterboxColor: 0x123456 });
  expect([world.drawList.background, world.drawList.letterboxColor]).toEqual([0xff8800, 0x123456]);
});
