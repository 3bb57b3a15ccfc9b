import {
  Circle,
  createWorld,
  defineSystem,
  DisabledByParent,
  Family,
  familyPlugin,
  Fillable,
  Layer,
  loadWorld,
  Opacity,
  picturePlugin,
  Position,
  saveWorld,
  toSvg,
} from 'able-ecs';

import { expect, test } from 'vitest';

function stage() {
  const world = createWorld({ debug: true });
  picturePlugin(world);
  familyPlugin(world);
  const disc = (color, parent, ...more) => {
    const entity = world.spawn(Position, Circle({ radius: 5 }), Fillable({ color }), ...more);
    world.setParent(entity, parent);
    return entity;
  };
  const picture = () => {
    world.step(1 / 60);
    return toSvg(world.draw(), { width: 100, height: 100 });
  };
  return { world, disc, picture };
}

function panel(...head) {
  const { world, disc, picture } = stage();
  const top = disc('#100000', null, ...head);
  const child = disc('#200000', top, Opacity({ alpha: 0.5 }), Layer({ index: -3, order: -1 }));
  const grandchild = disc('#300000', child);
  disc('#400000', null, Layer({ index: 1 }));
  return { world, picture, top, child, grandchild };
}

const drawn = (svg) => [...svg.matchAll(/#([1-9])00000/g)].map(([, digit]) => Number(digit));

test('a family is drawn as if each had been given the values by hand, and keeps its own', () => {
  const { world, picture, child } = panel(Family, Opacity({ alpha: 0.5 }), Layer({ index: 2, order: 4 }));
  const byHand = panel(Opacity({ alpha: 0.5 }), Layer({ index: 2, order: 4 }));
  for (const one of [byHand.child, byHand.grandchild]) {
    byHand.world.add(one, Opacity({ alpha: 0.25 }), Layer({ index: 2, order: 3 }));
  }
  const expected = byHand.picture();
  expect([picture(), picture(), drawn(expected)]).toEqual([expected, expected, [4, 2, 3, 1]]);
  expect([world.get(child, Opacity).alpha, world.get(child, Layer).order]).toEqual([0.5, -1]);
});

test('nothing is inherited without Family, or where it says no', () => {
  const look = [Opacity({ alpha: 0.5 }), Layer({ index: 2 })];
  const [plain, refusing] = [panel(...look), panel(Family({ layer: false, opacity: false, disabled: false }), ...look)];
  for (const { world, top } of [plain, refusing]) world.disable(top);
  expect([refusing.picture(), drawn(plain.picture())]).toEqual([plain.picture(), [2, 3, 4]]);
});

test('a family sorts by the y of its head', () => {
  const { world, disc, picture } = stage();
  const hero = disc('#100000', null, Family, Position({ y: 50 }), Layer({ ySort: true }));
  disc('#200000', hero, Position({ y: 10 }), Layer({ order: 0.5, ySort: true }));
  disc('#300000', null, Position({ y: 40 }), Layer({ ySort: true }));
  expect(drawn(picture())).toEqual([3, 1, 2]);
  world.set(hero, Position, { y: 30 });
  expect(drawn(picture())).toEqual([1, 2, 3]);
});

test('disabling goes down in the same step, and enabling spares those that were disabled before', () => {
  const { world, picture, top, child } = panel(Family);
  world.addSystem(defineSystem('hide', () => () => world.disable(top)));
  expect(drawn(picture())).toEqual([4]);
  world.removeSystem('hide');
  world.enable(top);
  expect(drawn(picture())).toEqual([2, 3, 1, 4]);
  world.disable(child);
  world.disable(top);
  picture();
  world.enable(top);
  expect(drawn(picture())).toEqual([1, 4]);
});

test('one that leaves a disabled family is enabled', () => {
  const { world, picture, top, child, grandchild } = panel(Family);
  world.disable(top);
  picture();
  world.setParent(child, null);
  expect([drawn(picture()), world.has(grandchild, DisabledByParent)]).toEqual([[2, 3, 4], false]);
});

test('a save and a snapshot know who was disabled by a parent', () => {
  const { world, picture, top } = panel(Family, Opacity({ alpha: 0.5 }));
  const shown = picture();
  world.disable(top);
  picture();
  const [snapshot, loaded] = [world.snapshot(), stage()];
  loadWorld(loaded.world, saveWorld(world));
  world.despawn(top);
  world.restore(snapshot);
  for (const one of [world, loaded.world]) one.enable(top);
  expect([picture(), loaded.picture(), loaded.world.hash()]).toEqual([shown, shown, world.hash()]);
});
