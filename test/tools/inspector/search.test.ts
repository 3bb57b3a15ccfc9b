import { expect, test } from 'vitest';
import { countRestores, createWorld, defineComponent, definePrefab, defineResource, listResources } from 'able-ecs';
import { Hud, Position, Rectangle, Rotation } from 'able-ecs';
import { entitiesAt } from '../../../tools/inspector/picture/entities-at.ts';
import { findEntities } from '../../../tools/inspector/search.ts';

test('a search goes by capability, prefab and id, and finds disabled entities', () => {
  const [Wing, HasWings, Divable] = ['Wing', 'HasWings', 'Divable'].map((name) => defineComponent(name));
  const world = createWorld({ kernels: 'portable' });
  world.spawn(Wing);
  world.disable(world.spawn(definePrefab('Penguin', [HasWings, Divable])));
  world.spawn(HasWings);
  const find = (text, found = []) => found.slice(0, findEntities(world, text, found));
  const texts = ['', 'wing', 'win', 'haswings -div', 'PENG', '#3', 'gills'];
  expect(texts.map((text) => find(text))).toEqual([[1, 2, 3], [1], [1, 2, 3], [3], [2], [3], []]);
});

test('a pick follows the camera, turning and the HUD, and prefers the smaller', () => {
  const world = createWorld({ kernels: 'portable' });
  world.spawn(Rectangle({ width: 300, height: 300 }));
  world.spawn(Rectangle({ width: 200, height: 10 }), Rotation({ angle: Math.PI / 2 }));
  world.spawn(Hud({ anchorX: 1 }), Position({ x: -20, y: 20 }));
  world.drawList.view.lookAt(0, 0);
  world.drawList.view.zoom = 2;
  const at = (x, y) => entitiesAt(world, x, y);
  expect([at(400, 490), at(590, 300), at(780, 25), at(10, 10)]).toEqual([[2, 1], [1], [3], []]);
  expect(world.components().map(({ name }) => name)).not.toContain('Sprite');
});

test('a world tells its resources, and how often it was restored', () => {
  const [world, Wind] = [createWorld({ kernels: 'portable' }), defineResource('Wind', {})];
  world.resource(Wind);
  world.restore(world.snapshot());
  expect([listResources(world), countRestores(world)]).toEqual([[Wind], 1]);
});
