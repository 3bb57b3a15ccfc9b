import { Button, Caption, Circle, Rectangle } from 'able-ecs';
import { expect, test } from 'vitest';
import { loadScene } from '../soak/scenes.ts';
import { GAMES, SCORED_GAMES } from './replays/play.ts';

test.for(GAMES)('Enter still starts %s after a click beside its menu', async (name) => {
  const { scene, create } = await loadScene(name);
  const world = create();
  const { input } = world;
  const after = (act) => {
    act();
    for (let step = 0; step < 3; step++) world.step(1 / 60);
    return scene.report(world).state;
  };
  after(() => {});
  expect(after(() => [true, false].forEach((down) => input.point(5, 200, down)))).toBe('title');
  expect(after(() => input.tap('Enter'))).toBe('play');
  world.destroy();
});

test.for(SCORED_GAMES)(
  '%s shows the best of earlier visits, pauses when left, and has no button under 44 px',
  async (name) => {
    const { scene, create } = await loadScene(name);
    const world = create();
    const { input } = world;
    function after(act) {
      act();
      for (let step = 0; step < 3; step++) world.step(1 / 60);
      for (const id of world.query(Button)) {
        const side = world.tryGet(id, Rectangle)?.height ?? 2 * world.get(id, Circle).radius;
        expect(side * world.drawList.view.minScale).toBeGreaterThanOrEqual(44);
      }
      return scene.report(world).state;
    }
    const leave = () => input.push({ type: 'blur' });
    after(() => input.set('Best', 987));
    expect([...world.query(Caption)].map((id) => world.get(id, Caption).text).join()).toContain('Best 987');
    expect([after(leave), after(() => input.tap('Enter'))]).toEqual(['title', 'play']);
    expect([after(leave), after(leave), after(() => input.tap('KeyP'))]).toEqual(['paused', 'paused', 'play']);
    world.destroy();
  },
);
