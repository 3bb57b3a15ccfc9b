import { expect, test, vi } from 'vitest';

async function copyOfPackage() {
  vi.resetModules();
  const paths = ['world/create-world', 'stores/component', 'fields/others', 'saves/save-world', 'saves/load-world'];
  return Object.assign({}, ...(await Promise.all(paths.map((path) => vi.importActual(`../../src/${path}.ts`)))));
}

test('a second copy of the package saves and loads the entity fields of a world', async () => {
  const game = await copyOfPackage();
  const tool = await copyOfPackage();
  expect(tool.createWorld).not.toBe(game.createWorld);
  const Hunts = game.defineComponent('Hunts', { prey: game.entity() });
  const world = game.createWorld();
  const prey = world.spawn();
  const hunter = world.spawn(Hunts({ prey }));

  const loaded = game.createWorld();
  tool.loadWorld(loaded, tool.saveWorld(world), { components: [Hunts] });
  expect(loaded.get(hunter, Hunts).prey).toBe(prey);
  expect(loaded.hash()).toBe(world.hash());
}, 30_000);
