import { readdirSync, readFileSync } from 'node:fs';
import { countByCapability, createHeadlessBackend, describeSave, loadWorld, openReplay, saveWorld } from 'able-ecs';
import { describe, expect, onTestFinished, test } from 'vitest';

/** The examples that no longer play as released. Their saves must still open; their replays run on the frozen copy. */
const RULES_CHANGED: string[] = ['breakout', 'devices', 'platformer', 'rollback', 'swarm'];

const NAMES = readdirSync(new URL('fixtures/examples', import.meta.url));
const recording = (file: string) => readFileSync(new URL(`fixtures/recordings/${file}`, import.meta.url));

/** A scene, with the recordings that the release made of the scene of that name. */
async function open({ default: scene }) {
  const assets = await scene.loadAssets();
  const expected = JSON.parse(recording(`${scene.name}.json`).toString());
  const bytes = recording(`${scene.name}.replay`);

  function replay(kernels?) {
    const playback = openReplay(scene, bytes, { assets, kernels });
    onTestFinished(() => playback.world.destroy());
    return playback;
  }

  function expectReplay(kernels): void {
    const playback = replay(kernels);
    const { world } = playback;
    expect(world.kernels).toBe(kernels);
    expect(playback.run()).toBeNull();
    expect([playback.position, world.hash(), world.count]).toEqual([expected.steps, expected.hash, expected.entities]);
    expect(scene.report(world)).toMatchObject(expected.report);
  }

  /** Loads each save whole into a fresh world. `playOn` gives the hashes of the next second of the recorded play. */
  function* saves() {
    const inputs = replay().inputs();
    for (const saved of expected.saves) {
      const file = recording(`${scene.name}-${saved.step}.save`);
      // Another seed, so that nothing that the set-up chose can stand in for what the save holds.
      const world = scene.createWorld({ seed: 99, options: expected.options, assets });
      onTestFinished(() => world.destroy());
      expect(loadWorld(world, file).dropped).toEqual([]);
      expect(world.count).toBe(saved.entities);
      const playOn = () =>
        inputs.slice(saved.step, saved.step + 60).map(({ dt, events }) => {
          world.input.feed(events);
          world.step(dt);
          return world.hash();
        });
      yield { world, file, saved, playOn };
    }
  }

  return { scene, expectReplay, saves };
}

function draw(world): number {
  const backend = createHeadlessBackend();
  world.draw(1);
  backend.render(world.drawList);
  return world.drawList.count;
}

const counts = (save) =>
  Object.fromEntries(describeSave(save).contents.map(({ kind, name, count }) => [`${kind} ${name}`, count]));

test('the release had ten scenes', () => expect(NAMES).toHaveLength(10));

describe.for(NAMES)('%s', (name: string) => {
  const released = () => import(`./fixtures/examples/${name}/scene.ts`).then(open);
  const today = () => import(`../../examples/${name}/scene.ts`).then(open);

  test.for(['simd', 'portable'])('as released, gives the hashes of its replay on %s kernels', async (kernels) => {
    (await released()).expectReplay(kernels);
  });

  test('as released, opens its saves whole and goes on as the release did', async () => {
    const { scene, saves } = await released();
    for (const { world, file, saved, playOn } of saves()) {
      expect(world.hash(), `step ${saved.step}`).toBe(saved.hash);
      expect(countByCapability(world)).toMatchObject(saved.capabilities);
      expect(scene.report(world)).toEqual(saved.report);
      expect(counts(saveWorld(world))).toMatchObject(counts(file));
      const hashes = playOn();
      for (const [steps, hash] of Object.entries(saved.later)) {
        expect(hashes[steps - 1], `step ${saved.step} + ${steps}`).toBe(hash);
      }
      expect(draw(world)).toBe(saved.drawn);
    }
  });

  test('as it is today, opens the released saves, and goes on stepping and drawing', async () => {
    for (const { world, playOn } of (await today()).saves()) {
      expect(new Set(playOn()).size).toBeGreaterThan(1);
      expect(draw(world)).toBeGreaterThan(0);
    }
  });

  if (RULES_CHANGED.includes(name)) return;
  test('as it is today, gives the hashes of the released replay', async () => (await today()).expectReplay('simd'));
});
