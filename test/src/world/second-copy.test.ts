import { expect, test, vi } from 'vitest';

async function copyOfPackage() {
  vi.resetModules();
  return vi.importActual('../../../index.ts');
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
